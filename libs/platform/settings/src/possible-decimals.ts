import { usualDecimalsOf } from '@tandian/kernel';

/** These have 0 decimals in some versions of Node.js and 2 in others. */
const CHANGED_IN_NODE = ['COP', 'HUF', 'IDR', 'PKR', 'RSD'];

/** What 0.1.0, which stored no decimals, uses on this version of Node.js. */
export const decimalsInNode = (currency: string): number =>
  new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
    .maximumFractionDigits ?? 2;

/** The decimals that books in this currency can have. */
export const possibleDecimalsOf = (currency: string): number[] =>
  CHANGED_IN_NODE.includes(currency)
    ? [0, 2]
    : [...new Set([usualDecimalsOf(currency), decimalsInNode(currency)])];
