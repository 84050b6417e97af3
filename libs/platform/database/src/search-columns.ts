/** What a row is searched by. These are written with the row, and never read back. */
export interface SearchColumns {
  /** Left out where the text is stored encrypted. */
  readonly searchText?: string;
  readonly searchKeys: number[];
  readonly cityKey?: string;
}

export const searchColumns = ['searchText', 'searchKeys', 'cityKey'] as const;

const words = { searchText: true, searchKeys: true } as const;

/** For Prisma's `omit`. */
export const omittedColumns = {
  account: { ...words, cityKey: true },
  offer: { ...words, cityKey: true },
  order: words,
  store: words,
  withdrawal: { searchKeys: true },
} as const;
