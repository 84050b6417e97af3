import { refusal, type Refusal, type Wording } from '@tandian/kernel';

export const MAX_SHEET_BYTES = 10 * 1024 * 1024;
export const MAX_UNPACKED_BYTES = 50 * 1024 * 1024;
export const MAX_SHEET_ROWS = 10_000;
export const MAX_SHEET_COLUMNS = 256;

export interface Cell {
  readonly text: string;
  /** What a workbook stores it as. Delimited text does not say. */
  readonly storedAs?: 'number' | 'date' | 'error' | 'uncalculated' | 'damaged';
}

export interface SheetRow {
  /** As a spreadsheet numbers it: from 1, counting empty rows. */
  readonly number: number;
  readonly cells: readonly (Cell | undefined)[];
  /** Those of a workbook that lie beyond `MAX_SHEET_COLUMNS`. */
  readonly farCells?: readonly Cell[];
}

/** Rows as a spreadsheet numbers them, and columns from 0. */
export type CellRange = Readonly<Record<'top' | 'bottom' | 'left' | 'right', number>>;

/** Rows are read on demand, so that a file past a limit is refused without being read to its end. */
export interface Sheet extends AsyncIterable<SheetRow> {
  /** A workbook lists them after its rows, so they are known only when the last row has been read. */
  readonly merges?: readonly CellRange[];
}

export const UnreadableFile = refusal('unreadable_file', 'invalid', (why: Wording) => why);

export const otherFormat = (name: string): Refusal =>
  UnreadableFile({
    en: `The file is in the format ${name}, which cannot be imported. Save it as XLSX or CSV.`,
    zh: `不支持导入 ${name} 格式的文件，请另存为 XLSX 或 CSV。`,
  });

export const FileTooLarge = refusal('file_too_large', 'too_large', (why: Wording) => ({
  en: `${why.en} Split it into smaller files.`,
  zh: `${why.zh}请拆分后分批导入。`,
}));

export const tooManyRows = (): Refusal =>
  FileTooLarge({
    en: `The file has more than ${MAX_SHEET_ROWS} rows.`,
    zh: `文件超过了 ${MAX_SHEET_ROWS} 行。`,
  });

export const tooManyColumns = (): Refusal =>
  UnreadableFile({
    en: `A row has more than ${MAX_SHEET_COLUMNS} columns. Delete those that are not needed.`,
    zh: `有的行超过了 ${MAX_SHEET_COLUMNS} 列，请删除多余的列。`,
  });

/** `A` for 0, `AA` for 26. */
export const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) +
  String.fromCharCode(65 + (index % 26));
