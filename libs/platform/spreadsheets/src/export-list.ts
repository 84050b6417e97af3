import type { Download } from '@tandian/http';
import { type Language, Money, type Page, type PageRequest, type Wording } from '@tandian/kernel';
import { z } from 'zod';
import { writeCsv } from './write-csv';
import { writeWorkbook } from './write-workbook';
import type { WriteSheet, WrittenCell, WrittenRow } from './written-cell';

const formats = {
  csv: { write: writeCsv, contentType: 'text/csv; charset=utf-8' },
  xlsx: {
    write: writeWorkbook,
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
} satisfies Record<string, { write: WriteSheet; contentType: string }>;

export const sheetMediaTypes = Object.values(formats).map(({ contentType }) =>
  contentType.replace(/;.*/, ''),
);

export const sheetFormat = z.enum(['csv', 'xlsx']).default('csv');

/** In minor units, and negative only in the books. */
interface Amount {
  readonly amount: number;
  readonly currency: string;
}

type ExportValue =
  string | number | Date | Amount | Wording | { readonly identifier: string } | null | undefined;

export type ExportColumn<Item> = readonly [title: Wording, value: (item: Item) => ExportValue];

export interface ExportedList<Item> {
  /** Of the file, without its extension. */
  readonly name: string;
  readonly columns: readonly ExportColumn<Item>[];
  readonly list: (page: PageRequest) => Promise<Page<Item>>;
}

export interface Reader {
  readonly format: keyof typeof formats;
  readonly language: Language;
  readonly timeZone: string;
}

const PAGE_SIZE = 250;

function cellWriter({ language, timeZone }: Reader): (value: ExportValue) => WrittenCell | null {
  // Swedish writes a time as ISO 8601 does.
  const times = new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  return (value) => {
    if (value === null || value === undefined) return null;
    if (typeof value === 'string') return { type: 'text', text: value };
    if (typeof value === 'number') return { type: 'number', text: String(value) };
    if ('getTime' in value) return { type: 'time', text: times.format(value) };
    if ('identifier' in value) return { type: 'identifier', text: value.identifier };
    if ('en' in value) return { type: 'text', text: value[language] };
    const size = Money.of(Math.abs(value.amount), value.currency).toDecimal();
    return { type: 'number', text: value.amount < 0 ? `-${size}` : size };
  };
}

/**
 * Streams a whole list as a file, holding a page at a time and no database connection in between. The
 * list's cursor gives each row once, whatever is added meanwhile. The first page is fetched before
 * the answer begins, while a refusal can still be one.
 */
export async function exportList<Item>(
  { name, columns, list }: ExportedList<Item>,
  reader: Reader,
): Promise<Download> {
  const toCell = cellWriter(reader);
  async function* batchesFrom(page: Page<Item>): AsyncGenerator<WrittenRow[]> {
    for (;;) {
      yield page.data.map((item) => columns.map(([, valueOf]) => toCell(valueOf(item))));
      if (!page.nextCursor) return;
      page = await list({ cursor: page.nextCursor, limit: PAGE_SIZE });
    }
  }
  const { write, contentType } = formats[reader.format];
  const titles = columns.map(([title]) => title[reader.language]);
  const content = write(titles, batchesFrom(await list({ limit: PAGE_SIZE })));
  return { contentType, content, filename: `${name}.${reader.format}` };
}
