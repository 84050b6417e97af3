import type { Wording } from '@tandian/kernel';
import { decodeText } from './decode-text';
import {
  assertEachColumnOnce,
  type Header,
  headerReader,
  type Headings,
  MissingColumns,
  missingFrom,
  namesOf,
  type Places,
} from './find-header';
import { withMergedValues } from './merged-cells';
import { readDelimited, separators } from './read-delimited';
import { readWorkbook } from './read-workbook';
import {
  MAX_SHEET_ROWS,
  otherFormat,
  type Sheet,
  type SheetRow,
  tooManyColumns,
  tooManyRows,
  UnreadableFile,
} from './sheet';
import { belowHeader, columnsOf, continuesHeader, stacked } from './stacked-header';

/** How many rows of title and remarks may stand above the header. */
const MAX_ROWS_ABOVE = 50;
/** Among the others. Those at the end are not counted. */
const MAX_EMPTY_ROWS = 2 * MAX_SHEET_ROWS;

export interface SheetTable {
  readonly header: SheetRow;
  readonly places: Places;
  readonly rows: readonly SheetRow[];
  /** In delimited text, a separator inside a value pushes the rest of its row to the right. */
  readonly canShift: boolean;
}

const oldOrLocked: Wording = {
  en: 'This is an old XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV.',
  zh: '这是旧版 XLS 文件或加了密码的工作簿。请另存为不带密码的 XLSX，或 CSV。',
};
const severalSheets: Wording = {
  en: 'More than one sheet of the workbook has rows to import. Put them on one sheet, or in separate files.',
  zh: '工作簿中有多个工作表含有待导入的数据。请合并到一个工作表，或分成多个文件。',
};
const noRows: Wording = {
  en: 'The file is empty, or has no rows below its header.',
  zh: '文件为空，或表头下没有数据。',
};

/** What some programs export under the name of an Excel file. */
const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta)\b/i;

const isEmpty = ({ cells }: SheetRow): boolean => cells.every((cell) => !cell?.text.trim());

/** Without a whole header, `places` is of the rows that came nearest to one, and there are no rows. */
async function scan(sheet: Sheet, headings: Headings): Promise<Omit<SheetTable, 'canShift'>> {
  const placesIn = headerReader(headings);
  const isWhole = ({ places }: Header): boolean => missingFrom(places, headings).length === 0;
  let header: Header = { number: -1, cells: [], places: new Map() };
  let latest = header;
  let [above, empty, found] = [0, 0, false];
  const rows: SheetRow[] = [];

  /** Takes in the row, if it stands above the records. */
  function readHeadings({ number, cells, farCells = [] }: SheetRow): boolean {
    const row = { number, cells, places: placesIn(cells) };
    const both = stacked(latest, row);
    if (found && !(continuesHeader(header, row) && isWhole(both))) return false;
    [latest, found] = [both, isWhole(both)];
    if (found || both.places.size > header.places.size) header = both;
    if (found && placesIn(farCells).size > 0) throw tooManyColumns();
    return true;
  }
  // Lists that were pasted together repeat their header.
  const repeatsHeader = ({ cells }: SheetRow): boolean =>
    columnsOf(header.places).every((at) => cells[at]?.text === header.cells[at]?.text);

  for await (const row of sheet) {
    if (isEmpty(row) || (found && repeatsHeader(row))) {
      if (++empty <= MAX_EMPTY_ROWS) continue;
      if (found) throw tooManyRows();
      break;
    }
    if (rows.length === 0 && above <= MAX_ROWS_ABOVE && readHeadings(row)) {
      if (++above > MAX_ROWS_ABOVE && !found) break;
    } else if (rows.push({ number: row.number, cells: row.cells }) > MAX_SHEET_ROWS)
      throw tooManyRows();
  }
  const [{ places }, merges] = [header, sheet.merges ?? []];
  const columns = [...places.values()].flatMap((it) => it.slice(0, 1));
  return {
    header,
    places,
    rows: withMergedValues(belowHeader(header, rows, merges), merges, columns),
  };
}

/** The separator is the one that divides some early line into the most known headings. */
function delimitedSheet(bytes: Buffer, headings: Headings): Sheet {
  const text = decodeText(bytes, Object.values(headings).flatMap(namesOf));
  if (MARKUP.test(text.slice(0, 1000))) throw otherFormat('HTML/XML');
  const lines = text.slice(0, 32_768).split(/[\r\n]+/, 4 * MAX_ROWS_ABOVE);
  const placesIn = headerReader(headings);
  const headingsIn = (line: string, separator: string): number =>
    placesIn(line.split(separator, 256).map((text) => ({ text }))).size;
  const scores = separators.map((separator) =>
    Math.max(...lines.map((line) => headingsIn(line, separator))),
  );
  return readDelimited(Buffer.from(text), separators[scores.indexOf(Math.max(...scores))] ?? ',');
}

/** Finds the one table with these headings in a CSV, TSV or XLSX file, going by its content alone. */
export async function readTable(bytes: Buffer, headings: Headings): Promise<SheetTable> {
  const signature = bytes.subarray(0, 4).toString('hex');
  if (signature === '') throw UnreadableFile(noRows);
  if (signature === 'd0cf11e0') throw UnreadableFile(oldOrLocked);
  const isWorkbook = signature === '504b0304';

  let best: Omit<SheetTable, 'canShift'> | undefined;
  for (const sheet of isWorkbook ? await readWorkbook(bytes) : [delimitedSheet(bytes, headings)]) {
    const table = await scan(sheet, headings);
    if (best?.rows.length) {
      if (table.rows.length > 0) throw UnreadableFile(severalSheets);
    } else if (!best || table.rows.length > 0 || table.places.size > best.places.size) best = table;
  }

  const missing = missingFrom(best?.places ?? new Map(), headings);
  if (missing.length > 0) throw MissingColumns(missing);
  if (!best?.rows.length) throw UnreadableFile(noRows);
  assertEachColumnOnce(best.places, headings);
  return { ...best, canShift: !isWorkbook };
}
