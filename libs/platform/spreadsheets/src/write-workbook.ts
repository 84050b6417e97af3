import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { columnLetters } from './sheet';
import type { WrittenCell, WrittenRow } from './written-cell';
import { escapedCharacter } from './xlsx-escapes';

/** Excel opens no more than 1,048,576 rows of a sheet, so a longer list goes on to another. */
const ROWS_PER_SHEET = 1_000_000;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** Each with its number format, in the order that cells refer to them by. */
const formats = { number: 0, text: 49, title: 49, time: 164, twoDecimals: 4 };
const styleOf = (name: keyof typeof formats): number => Object.keys(formats).indexOf(name);

const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${Object.keys(formats).length}">${Object.entries(formats)
  .map(
    ([name, format]) =>
      `<xf numFmtId="${format}" fontId="${Number(name === 'title')}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
  )
  .join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const escaped = (text: string): string =>
  text
    .replace(/_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]/gu, escapedCharacter)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

/** Days since 30 December 1899. */
const serialOf = (time: string): number =>
  Date.parse(`${time.replace(' ', 'T')}Z`) / 86_400_000 + 25_569;

function cellXml({ type, text }: WrittenCell, reference: string, isTitle: boolean): string {
  if (type === 'text' || type === 'identifier') {
    const style = styleOf(isTitle ? 'title' : 'text');
    return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
  }
  const style = styleOf(type === 'number' && /\.\d\d$/.test(text) ? 'twoDecimals' : type);
  return `<c r="${reference}" s="${style}"><v>${type === 'time' ? serialOf(text) : text}</v></c>`;
}

const rowXml = (row: WrittenRow, number: number): string =>
  `<row r="${number}">${row
    .map((cell, index) => (cell ? cellXml(cell, columnLetters(index) + number, number === 1) : ''))
    .join('')}</row>`;

/** Its columns are formatted as text, so that digits typed into a template stay as typed. */
const sheetStart = (titles: readonly string[]): string =>
  `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>` +
  `<cols><col min="1" max="${titles.length}" width="22" customWidth="1" style="${styleOf('text')}"/></cols><sheetData>` +
  rowXml(
    titles.map((text) => ({ type: 'text', text })),
    1,
  );

const relationships = (targets: readonly (readonly [type: string, path: string])[]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(
      ([type, path], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
    )
    .join('')}</Relationships>`;

/** The parts that say what a workbook consists of. They come last, when that is known. */
function tableOfContents(sheetCount: number): Record<string, string> {
  const numbers = Array.from({ length: sheetCount }, (_, index) => index + 1);
  const sheets = numbers.map((number) => ['worksheet', `worksheets/sheet${number}.xml`] as const);
  const parts = [...sheets, ['styles', 'styles.xml'] as const];
  const types = [...parts, ['sheet.main', 'workbook.xml']].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const tabs = numbers.map((it) => `<sheet name="Sheet${it}" sheetId="${it}" r:id="rId${it}"/>`);
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(parts),
    'xl/styles.xml': STYLES,
  };
}

/** Strings are written in place: a table of shared ones would have to be held in memory to the end. */
export function writeWorkbook(
  titles: readonly string[],
  batches: AsyncIterable<readonly WrittenRow[]>,
  rowsPerSheet = ROWS_PER_SHEET,
): Readable {
  const archive = new ZipFile();
  const output = archive.outputStream as Readable;
  const source = batches[Symbol.asyncIterator]();
  let waiting: WrittenRow[] = [];

  async function hasRows(): Promise<boolean> {
    while (waiting.length === 0) {
      const next = await source.next();
      if (next.done) return false;
      waiting = [...next.value];
    }
    return true;
  }

  async function* sheetXml(sheetNumber: number): AsyncGenerator<string> {
    yield sheetStart(titles);
    for (let written = 0; written < rowsPerSheet && (await hasRows());) {
      const rows = waiting.splice(0, rowsPerSheet - written);
      yield rows.map((row) => rowXml(row, ++written + 1)).join('');
    }
    yield '</sheetData></worksheet>';
    if (await hasRows()) return addSheet(sheetNumber + 1);
    for (const [path, xml] of Object.entries(tableOfContents(sheetNumber)))
      archive.addBuffer(Buffer.from(XML + xml), path);
    archive.end();
  }

  // yazl passes on neither a source's failure nor its reader's leaving.
  function addSheet(sheetNumber: number): void {
    const xml = Readable.from(sheetXml(sheetNumber), { objectMode: false });
    xml.on('error', (error) => output.destroy(error));
    output.once('close', () => xml.destroy());
    archive.addReadStream(xml, `xl/worksheets/sheet${sheetNumber}.xml`);
  }

  archive.on('error', (error: Error) => output.destroy(error));
  addSheet(1);
  return output;
}
