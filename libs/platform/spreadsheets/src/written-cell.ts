import type { Readable } from 'node:stream';

/** A value as it goes into a file. Only its type makes it a number or a time; text is never one. */
export interface WrittenCell {
  /** An identifier is text that another program must read unchanged, such as a bank account. */
  readonly type: 'text' | 'identifier' | 'number' | 'time';
  /** A number has a point and no grouping. A time is `YYYY-MM-DD hh:mm:ss`. */
  readonly text: string;
}

export type WrittenRow = readonly (WrittenCell | null)[];

/** Rows come in batches, and the next is fetched only when the reader has taken the last. */
export type WriteSheet = (
  titles: readonly string[],
  batches: AsyncIterable<readonly WrittenRow[]>,
) => Readable;
