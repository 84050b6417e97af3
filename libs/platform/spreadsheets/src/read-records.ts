import { type FieldError, parseInput } from '@tandian/http';
import { refusal, Refusal } from '@tandian/kernel';
import { setImmediate } from 'node:timers/promises';
import type { z } from 'zod';
import { identifierOf, textOf } from './cell-text';
import { type Heading, MissingColumns } from './find-header';
import { readTable, type SheetTable } from './read-table';
import { type Cell, columnLetters, FileTooLarge, type SheetRow, UnreadableFile } from './sheet';

interface ImportColumn<Value> extends Heading {
  /** Is given the cell's text, or nothing for an empty cell. */
  readonly schema: z.ZodType<Value>;
  /** Digits that name something, which a spreadsheet may have taken for a number. */
  readonly isIdentifier?: boolean;
}

export type ImportColumns<Fields> = {
  readonly [Field in keyof Fields]: ImportColumn<Fields[Field]>;
};

interface CellError extends FieldError {
  /** Its letters, as a spreadsheet shows them. Null for a fault of the whole row. */
  readonly column: string | null;
}

export interface Records<Value> {
  readonly read: { readonly row: number; readonly value: Value }[];
  readonly refused: { readonly row: number; readonly errors: CellError[] }[];
  /** The headings of the columns that were not read. */
  readonly ignoredColumns: string[];
}

export const fileRefusals = [UnreadableFile, MissingColumns, FileTooLarge];

/** Longer than any value that we take. It also bounds the work that a cell can cause. */
const MAX_CELL_LENGTH = 2000;
const ROWS_PER_TURN = 200;

const CellTooLong = refusal('too_big', 'invalid', () => ({
  en: `The cell has more than ${MAX_CELL_LENGTH} characters.`,
  zh: `单元格内容超过 ${MAX_CELL_LENGTH} 个字符。`,
}));

const ShiftedRow = refusal('shifted_row', 'invalid', () => ({
  en: 'The row has more values than the header has columns. Put a value that contains the separator in quotation marks.',
  zh: '该行的值多于表头的列数。含有分隔符的值请加上引号。',
}));

const firstOf = ([error]: readonly FieldError[]): Refusal =>
  new Refusal(error?.code ?? '', 'invalid', error?.message ?? { en: '', zh: '' });

function valueOf(cell: Cell | undefined, { schema, isIdentifier }: ImportColumn<unknown>): unknown {
  if (cell && cell.text.length > MAX_CELL_LENGTH) throw CellTooLong();
  const text = isIdentifier ? identifierOf(cell) : textOf(cell);
  return parseInput(schema, text || undefined, firstOf);
}

function readRow<Fields, Value>(
  { cells }: SheetRow,
  { header, places, canShift }: SheetTable,
  columns: ImportColumns<Fields>,
  assemble: (fields: Fields) => Value,
): { value: Value } | { errors: CellError[] } {
  const errors: CellError[] = [];
  const note = (error: unknown, field?: string): void => {
    if (!(error instanceof Refusal)) throw error;
    const { en, zh, field: blamed = '' } = error.explanation;
    const path = field ?? blamed;
    const place = places.get(path)?.[0];
    const column = place === undefined ? null : columnLetters(place);
    errors.push({ path, column, code: error.code, message: { en, zh } });
  };

  if (canShift && cells.slice(header.cells.length).some((cell) => cell?.text.trim()))
    note(ShiftedRow());
  // What stands in the other columns of a shifted row is beside the point.
  if (errors.length > 0) return { errors };
  const fields: Record<string, unknown> = {};
  for (const [field, column] of Object.entries<ImportColumn<unknown>>(columns)) {
    try {
      fields[field] = valueOf(cells[places.get(field)?.[0] ?? -1], column);
    } catch (error) {
      note(error, field);
    }
  }
  try {
    if (errors.length === 0) return { value: assemble(fields as Fields) };
  } catch (error) {
    note(error);
  }
  return { errors };
}

/**
 * Reads an uploaded list. A fault of the file refuses all of it; a fault in a row refuses that row,
 * with each cell that is wrong. `assemble` may refuse too, and names its column by the refusal's field.
 */
export async function readRecords<Fields, Value>(
  bytes: Buffer,
  columns: ImportColumns<Fields>,
  assemble: (fields: Fields) => Value,
): Promise<Records<Value>> {
  const table = await readTable(bytes, columns);
  const known = [...table.places.values()].flat();
  const records: Records<Value> = {
    read: [],
    refused: [],
    ignoredColumns: table.header.cells.flatMap((cell, place) =>
      cell?.text.trim() && !known.includes(place) ? cell.text.trim().slice(0, 100) : [],
    ),
  };
  for (const [index, row] of table.rows.entries()) {
    if (index % ROWS_PER_TURN === 0) await setImmediate();
    const outcome = readRow(row, table, columns, assemble);
    if ('value' in outcome) records.read.push({ row: row.number, ...outcome });
    else records.refused.push({ row: row.number, ...outcome });
  }
  return records;
}
