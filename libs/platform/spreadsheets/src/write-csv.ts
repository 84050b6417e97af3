import { stringify } from 'csv-stringify/sync';
import { Readable } from 'node:stream';
import type { WriteSheet, WrittenCell, WrittenRow } from './written-cell';

const FORMULA = /^[\s\p{Cc}]*[-=+@－＝＋＠]|^[\t\r\n]/u;
const NUMBER_OR_DATE = /^\s*\d[\d\s.,:/-]*(e[+-]?\d+|%)?$/i;

/** CSV has no types, and quotes do not stop a spreadsheet from computing or rounding. An apostrophe does. */
function toField(cell: WrittenCell | null): string {
  if (!cell) return '';
  const { type, text } = cell;
  if (type === 'number' || type === 'time') return text;
  return FORMULA.test(text) || (type === 'text' && NUMBER_OR_DATE.test(text)) ? `'${text}` : text;
}

// Where the list separator is a semicolon or a tab, an unquoted one would start a cell of its own.
const lines = (records: string[][]): string =>
  stringify(records, { record_delimiter: 'windows', quoted_match: /[;\p{Cc}]/u });

async function* pieces(
  titles: readonly string[],
  batches: AsyncIterable<readonly WrittenRow[]>,
): AsyncGenerator<string> {
  // Without the byte-order mark, Excel reads the file in the local code page.
  yield `\uFEFF${lines([[...titles]])}`;
  for await (const rows of batches) yield lines(rows.map((row) => row.map(toField)));
}

export const writeCsv: WriteSheet = (titles, batches) =>
  Readable.from(pieces(titles, batches), { objectMode: false });
