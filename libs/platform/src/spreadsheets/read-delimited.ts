import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { Refusal } from '@tandian/kernel';
import { CsvError, parse } from 'csv-parse';
import { MAX_SHEET_COLUMNS, type Sheet, tooManyColumns, UnreadableFile } from './sheet';

export const separators = [',', '\t', ';', '|'] as const;

const SLICE_BYTES = 16 * 1024;

/** Other requests get a turn between slices. */
async function* inSlices(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    yield bytes.subarray(start, start + SLICE_BYTES);
    await setImmediate();
  }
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
  const source = Readable.from(inSlices(utf8));
  let number = 0;
  try {
    for await (const record of source.pipe(parser) as AsyncIterable<string[]>) {
      number += 1;
      const width = record.findLastIndex((text) => text !== '') + 1;
      if (width > MAX_SHEET_COLUMNS) throw tooManyColumns();
      // A stray quotation mark runs on to the next one, and would swallow the rows between.
      if (record.some((text) => text.startsWith('"') && /[\r\n]/.test(text)))
        throw brokenQuotes(number);
      yield { number, cells: record.slice(0, width).map((text) => ({ text })) };
    }
  } catch (error) {
    throw error instanceof CsvError ? brokenQuotes(Number(error.records) + 1) : error;
  } finally {
    source.destroy();
  }
}
