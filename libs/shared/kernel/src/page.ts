export interface PageRequest {
  /** The `nextCursor` of the page before. */
  readonly cursor?: string;
  readonly limit: number;
}

export interface Page<Item> {
  readonly data: Item[];
  readonly nextCursor: string | null;
}

export const mapPage = <From, To>(
  { data, nextCursor }: Page<From>,
  map: (item: From) => To,
): Page<To> => ({ data: data.map((item) => map(item)), nextCursor });
