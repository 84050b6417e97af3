import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { isTextOf, readWorksheet } from './read-worksheet';
import { otherFormat, type Sheet } from './sheet';
import { notAWorkbook, openParts, type Parts } from './workbook-parts';
import { unescaped } from './xlsx-escapes';
import type { XmlElement, XmlPart } from './xml-elements';

// The XLSX readers on npm unpack a whole file before they can be told to stop, and some drop the row
// numbers that a refusal has to name. This one reads only values, under the limits of `openParts`.

const MAX_SHEETS = 200;

async function visit(part: XmlPart, see: (element: XmlElement) => void): Promise<void> {
  for await (const elements of part) elements.forEach(see);
}

async function readStrings(part: XmlPart): Promise<string[]> {
  const strings: string[] = [];
  let text = '';
  await visit(part, (element) => {
    if (isTextOf('si', element)) text += element.text;
    if (element.name !== 'si') return;
    strings.push(unescaped(text));
    text = '';
  });
  return strings;
}

/** The built-in number formats that show a date or a time, the East Asian ones included. */
const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

async function readDateStyles(part: XmlPart): Promise<boolean[]> {
  const customDates = new Set<string>();
  const styles: boolean[] = [];
  await visit(part, ({ name, parent, attributes: { numFmtId = '', formatCode = '' } }) => {
    const codes = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
    if (name === 'numFmt' && /[ymdh]/i.test(codes)) customDates.add(numFmtId);
    if (name === 'xf' && parent?.name === 'cellXfs')
      styles.push(BUILT_IN_DATES.test(numFmtId) || customDates.has(numFmtId));
  });
  return styles;
}

/** The paths of the parts that this one refers to, by id and by type. The archive itself is `/`. */
async function readRelationships(parts: Parts, path: string): Promise<Map<string, string>> {
  const { dir, base } = posix.parse(path);
  const paths = new Map<string, string>();
  await visit(
    parts.read(posix.join(dir, '_rels', `${base}.rels`)),
    ({ attributes: { Id, Type, Target } }) => {
      if (!Id || !Type || !Target) return;
      const written = posix.resolve(dir, Target.replaceAll('\\', '/'));
      const target = parts.has(written) ? written : unescape(written);
      paths.set(Id, target).set(posix.basename(Type), target);
    },
  );
  return paths;
}

/** The visible sheets of an XLSX workbook, in the order of their tabs. */
export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const parts = await openParts(bytes);
  if (parts.has('mimetype') && parts.has('content.xml')) throw otherFormat('OpenDocument (ODS)');
  if (parts.has('Index/Document.iwa')) throw otherFormat('Apple Numbers');
  const main = (await readRelationships(parts, '/')).get('officeDocument') ?? '/xl/workbook.xml';
  if (main.endsWith('.bin')) throw otherFormat('XLSB');
  const paths = await readRelationships(parts, main);

  const sheetPaths: string[] = [];
  await visit(parts.read(main), ({ name, attributes }) => {
    if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
    const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    sheetPaths.push(paths.get(id) ?? '');
  });
  if (sheetPaths.length === 0 || sheetPaths.length > MAX_SHEETS) throw notAWorkbook();

  const partOfType = (type: string): XmlPart =>
    parts.read(paths.get(type) ?? posix.join(posix.dirname(main), `${type}.xml`));
  const lookups = {
    strings: await readStrings(partOfType('sharedStrings')),
    isDateStyle: await readDateStyles(partOfType('styles')),
  };
  return sheetPaths.map((path) => readWorksheet(parts.read(path), lookups));
}
