import type { Refusal } from '@tandian/kernel';
import { CsvError, parse } from 'csv-parse';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { MAX_SHEET_COLUMNS, type Sheet, tooManyColumns, UnreadableFile } from './sheet';

export const separators = [',', '\t', ';', '|'] as const;

const SLICE_BYTES = 16 * 1024;

const MAX_ROW_BYTES = 256 * 1024;

const endlessRow = (row: number): Refusal =>
  UnreadableFile({
    en: `Row ${row} runs on for more than ${MAX_ROW_BYTES / 1024} KB. Is a quotation mark in it not closed?`,
    zh: `第 ${row} 行超过了 ${MAX_ROW_BYTES / 1024} KB，请检查其中的引号是否闭合。`,
  });

/** Other requests get a turn between slices. csv-parse's own limit on a row overlooks empty values. */
async function* inSlices(bytes: Buffer, rowsRead: () => number): AsyncGenerator<Buffer> {
  let [rows, rowStart] = [0, 0];
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    if (rowsRead() > rows) [rows, rowStart] = [rowsRead(), start];
    if (start - rowStart > MAX_ROW_BYTES) throw endlessRow(rows + 1);
    yield bytes.subarray(start, start + SLICE_BYTES);
    await setImmediate();
  }
}

/** A spreadsheet saves every row that was ever formatted, which can be a million empty ones. */
function withoutEmptyEnd(utf8: Buffer, separator: string): Buffer {
  const blanks = new Set(Buffer.from(` \r\n${separator}`));
  return utf8.subarray(0, utf8.findLastIndex((byte) => !blanks.has(byte)) + 1);
}

const brokenQuotes = (row: number): Refusal =>
  UnreadableFile({
    en: `A quotation mark in row ${row} opens a value and is not closed where the value ends.`,
    zh: `第 ${row} 行的引号没有正确闭合。`,
  });

/** The rows of UTF-8 text whose values `separator` divides. */
export async function* readDelimited(utf8: Buffer, separator: string): Sheet {
  const parser = parse({
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
  });
  const source = Readable.from(
    inSlices(withoutEmptyEnd(utf8, separator), () => parser.info.records),
    { highWaterMark: 1 },
  ).on('error', (error) => parser.destroy(error));
  let number = 0;
  try {
    for await (const record of source.pipe(parser) as AsyncIterable<string[]>) {
      number += 1;
      const width = record.findLastIndex((text) => text !== '') + 1;
      if (width > MAX_SHEET_COLUMNS) throw tooManyColumns();
      // A stray quotation mark runs on to the next one, and would swallow the rows between.
      if (record.some((text) => text.startsWith('"') && /[\r\n]/.test(text)))
        throw brokenQuotes(number);
      yield { number, cells: record.slice(0, MAX_SHEET_COLUMNS).map((text) => ({ text })) };
    }
  } catch (error) {
    throw error instanceof CsvError ? brokenQuotes(Number(error.records) + 1) : error;
  } finally {
    source.destroy();
  }
}
