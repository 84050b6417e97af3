import { type Page, type PageRequest, refusal } from '@tandian/kernel';
import { z } from 'zod';

export const InvalidCursor = refusal('invalid_cursor', 'malformed', () => ({
  en: 'The cursor is not one that this list gave out. Pass nextCursor as it came, with the same filters.',
  zh: '游标无效。请原样传入本列表返回的 nextCursor，并保持筛选条件不变。',
  field: 'cursor',
}));

/** The sort key of the last row of the page before, or nothing on the first page. */
export function readCursor<Key>({ cursor }: PageRequest, key: z.ZodType<Key>): Key | undefined {
  if (cursor === undefined) return undefined;
  try {
    return key.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw InvalidCursor();
  }
}

export const cursorOf = (key: unknown): string =>
  Buffer.from(JSON.stringify(key)).toString('base64url');

/** Makes a page of `limit + 1` rows. The key must be unique, so that ties are never split. */
export function toPage<Row, Item>(
  rows: readonly Row[],
  { limit }: PageRequest,
  keyOf: (row: Row) => unknown,
  toItem: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    data: rows.slice(0, limit).map(toItem),
    nextCursor: last ? cursorOf(keyOf(last)) : null,
  };
}

interface Model<Where, Row> {
  findMany(page: { where: Where; orderBy: { id: 'desc' }; take: number }): PromiseLike<Row[]>;
}

/** A page of a Prisma model's rows by id, which is newest first. */
export async function newestFirst<Row extends { id: string }, Where extends object, Item>(
  request: PageRequest,
  model: Model<Where, NoInfer<Row>>,
  where: Where,
  toItem: (row: Row) => Item,
): Promise<Page<Item>> {
  const before = readCursor(request, z.uuid());
  const rows = await model.findMany({
    where: before ? { ...where, id: { lt: before } } : where,
    orderBy: { id: 'desc' },
    take: request.limit + 1,
  });
  return toPage(rows, request, ({ id }) => id, toItem);
}

/** Walks a list to its end. It reads a page only when the items of the one before have been taken. */
export async function* everyItem<Item>(
  list: (request: PageRequest) => Promise<Page<Item>>,
): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await list({ cursor, limit: 100 });
    yield* page.data;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
