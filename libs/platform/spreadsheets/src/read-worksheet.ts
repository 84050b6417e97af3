import {
  type Cell,
  type CellRange,
  FileTooLarge,
  MAX_SHEET_COLUMNS,
  type Sheet,
  type SheetRow,
} from './sheet';
import { unescaped } from './xlsx-escapes';
import type { XmlElement, XmlPart } from './xml-elements';

const MAX_MERGES = 250_000;
/** As many as a sheet of Excel has. */
const MAX_FAR_CELLS = 16_384;

export interface Lookups {
  readonly strings: readonly string[];
  readonly isDateStyle: readonly boolean[];
}

/** What the elements within a cell hold. */
interface CellContent {
  value?: string;
  inlineText?: string;
  hasFormula?: boolean;
}

/** Text stands in its string or in a run of it. That in `rPh` is a guide to pronunciation. */
export const isTextOf = (holder: 'si' | 'is', { name, parent }: XmlElement): boolean =>
  name === 't' && (parent?.name === 'r' ? parent.parent : parent)?.name === holder;

/** A cell that makes no sense says so, and harms only a row that needs it. */
function toCell(
  { attributes: { t: type = 'n', s: style } }: XmlElement,
  { value = '', inlineText, hasFormula }: CellContent,
  lookups: Lookups,
): Cell | undefined {
  if (inlineText) return { text: unescaped(inlineText) };
  if (value === '')
    return hasFormula && type === 'n' ? { text: '', storedAs: 'uncalculated' } : undefined;
  if (type === 's') {
    const text = lookups.strings[Number(value)];
    return text === undefined ? { text: value, storedAs: 'damaged' } : { text };
  }
  if (type === 'b') return { text: /1|true/i.test(value) ? 'TRUE' : 'FALSE' };
  if (type === 'd') return { text: value, storedAs: 'date' };
  if (type === 'e') return { text: value, storedAs: 'error' };
  if (type !== 'n') return { text: unescaped(value) };
  if (value.trim() === '') return undefined;
  if (!Number.isFinite(Number(value))) return { text: value, storedAs: 'damaged' };
  const storedAs = lookups.isDateStyle[Number(style ?? 0)] ? 'date' : 'number';
  // A spreadsheet keeps 15 digits. What follows them is the noise of binary fractions.
  return { text: String(Number(Number(value).toPrecision(15))), storedAs };
}

/** The column, from 0, and the row of a reference such as `B7`. */
function placeOf(reference = ''): { column?: number; row?: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})?/i.exec(reference) ?? [];
  if (!letters) return {};
  const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
  return { column, row: digits ? Number(digits) : undefined };
}

function noteMerge(merges: CellRange[], reference = ''): void {
  const [first, last] = reference.split(':', 2).map((it) => placeOf(it));
  if (first?.column === undefined || last?.column === undefined || !first.row || !last.row) return;
  const range = { top: first.row, bottom: last.row, left: first.column, right: last.column };
  if (merges.push(range) > MAX_MERGES)
    throw FileTooLarge({
      en: `The sheet has more than ${MAX_MERGES} merged cells.`,
      zh: `工作表中的合并单元格超过 ${MAX_MERGES} 个。`,
    });
}

async function* rowsOf(
  part: XmlPart,
  lookups: Lookups,
  merges: CellRange[],
): AsyncGenerator<SheetRow> {
  let [number, column] = [0, -1];
  let rowOfCells: number | undefined;
  let content: CellContent = {};
  let [cells, farCells]: [Cell[], Cell[]] = [[], []];
  for await (const elements of part) {
    for (const element of elements) {
      const { name, text, attributes } = element;
      if (name === 'v') content.value = text;
      else if (name === 'f') content.hasFormula = true;
      else if (isTextOf('is', element)) content.inlineText = (content.inlineText ?? '') + text;
      else if (name === 'mergeCell') noteMerge(merges, attributes.ref);
      else if (name === 'c') {
        const [place, cell] = [placeOf(attributes.r), toCell(element, content, lookups)];
        [column, rowOfCells, content] = [place.column ?? column + 1, place.row, {}];
        if (cell && column < MAX_SHEET_COLUMNS) cells[column] = cell;
        else if (cell && farCells.length < MAX_FAR_CELLS) farCells.push(cell);
      } else if (name === 'row') {
        number = Number(/^\d{1,7}$/.exec(attributes.r ?? '')?.[0] ?? rowOfCells ?? number + 1);
        if (cells.length > 0) yield { number, cells, farCells };
        [cells, farCells, column, rowOfCells] = [[], [], -1, undefined];
      }
    }
  }
}

/** One sheet of an XLSX workbook. */
export function readWorksheet(part: XmlPart, lookups: Lookups): Sheet {
  const merges: CellRange[] = [];
  return Object.assign(rowsOf(part, lookups, merges), { merges });
}
