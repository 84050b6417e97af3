import { posix } from 'node:path';
import { type Cell, MAX_SHEET_COLUMNS, type Sheet, tooManyColumns } from './sheet';
import { notAWorkbook, openParts, type ReadPart, type XmlElement } from './workbook-parts';

// The XLSX readers on npm unpack a whole file before they can be told to stop, and some drop the row
// numbers that a refusal has to name. This one reads only values, under the limits of `openParts`.

const MAX_SHEETS = 200;

interface Lookups {
  readonly strings: readonly string[];
  readonly isDateStyle: readonly boolean[];
}

async function visit(
  part: AsyncIterable<XmlElement[]>,
  see: (element: XmlElement) => void,
): Promise<void> {
  for await (const elements of part) elements.forEach(see);
}

const unescaped = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** `rPh` holds a guide to pronunciation, which is not part of the value. */
const isText = ({ name, parent }: XmlElement): boolean => name === 't' && parent?.name !== 'rPh';

async function readStrings(part: AsyncIterable<XmlElement[]>): Promise<string[]> {
  const strings: string[] = [];
  let text = '';
  await visit(part, (element) => {
    if (isText(element)) text += element.text;
    if (element.name !== 'si') return;
    strings.push(unescaped(text));
    text = '';
  });
  return strings;
}

/** The built-in number formats that show a date or a time, the East Asian ones included. */
const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

async function readDateStyles(part: AsyncIterable<XmlElement[]>): Promise<boolean[]> {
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

function toCell({ attributes }: XmlElement, value: string, lookups: Lookups): Cell {
  const { t: type = 'n', s: style } = attributes;
  if (value === '') return { text: '' };
  if (type === 's') {
    const text = lookups.strings[Number(value)];
    if (text === undefined) throw notAWorkbook();
    return { text };
  }
  if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE' };
  if (type === 'd') return { text: value, storedAs: 'date' };
  if (type !== 'n') return { text: unescaped(value) };
  if (!Number.isFinite(Number(value))) throw notAWorkbook();
  const storedAs = lookups.isDateStyle[Number(style ?? 0)] ? 'date' : 'number';
  // A spreadsheet keeps 15 digits. What follows them is the noise of binary fractions.
  return { text: String(Number(Number(value).toPrecision(15))), storedAs };
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

async function* readRows(read: ReadPart, path: string, lookups: Lookups): Sheet {
  let [number, column, value] = [0, -1, ''];
  let cells: Cell[] = [];
  for await (const elements of read(path)) {
    for (const element of elements) {
      if (element.name === 'v' || isText(element)) value += element.text;
      if (element.name === 'c') {
        column = columnOf(element.attributes.r) ?? column + 1;
        if (value && column >= MAX_SHEET_COLUMNS) throw tooManyColumns();
        if (value) cells[column] = toCell(element, value, lookups);
        value = '';
      }
      if (element.name === 'row') {
        number = Number(/^\d{1,7}$/.exec(element.attributes.r ?? '')?.[0] ?? number + 1);
        if (cells.length > 0) yield { number, cells };
        [cells, column] = [[], -1];
      }
    }
  }
}

/** The visible sheets of an XLSX workbook, in the order of their tabs. */
export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const read = await openParts(bytes);
  const paths = new Map<string, string>();
  await visit(read('xl/_rels/workbook.xml.rels'), ({ attributes: { Id, Type, Target } }) => {
    if (!Id || !Type || !Target) return;
    const path = posix.resolve('/xl', Target).slice(1);
    paths.set(Id, path).set(posix.basename(Type), path);
  });

  const sheetPaths: string[] = [];
  await visit(read('xl/workbook.xml'), ({ name, attributes }) => {
    if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
    const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    sheetPaths.push(paths.get(id) ?? '');
  });
  if (sheetPaths.length === 0 || sheetPaths.length > MAX_SHEETS) throw notAWorkbook();

  const lookups = {
    strings: await readStrings(read(paths.get('sharedStrings') ?? '')),
    isDateStyle: await readDateStyles(read(paths.get('styles') ?? '')),
  };
  return sheetPaths.map((path) => readRows(read, path, lookups));
}
