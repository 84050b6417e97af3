/**
 * What was meant by a typed or pasted identifier: full-width characters become plain ones, and the
 * invisible marks that a paste carries are dropped. Not for prose or names, which are kept as given.
 */
export const plainText = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim();
