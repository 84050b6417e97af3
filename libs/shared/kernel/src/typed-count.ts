import { plainText } from './typed-text';

const ZEROS: Readonly<Record<string, number>> = {
  '': 0,
  k: 3,
  千: 3,
  w: 4,
  万: 4,
  萬: 4,
  m: 6,
  亿: 8,
  億: 8,
};
const TYPED =
  /^([1-9]\d{0,2}(?:[, ]\d{3}){1,3}|\d{1,10})(?:\.(\d{1,8}))? ?([a-z\p{Script=Han}]?)\+? ?(?:粉丝|followers|subscribers)?$/u;

/** A count as the platforms show it and people copy it. `12.000` could be either, and gives null. */
export function readCount(typed: string): number | null {
  const [, whole, fraction = '', unit = ''] = TYPED.exec(plainText(typed).toLowerCase()) ?? [];
  const zeros = ZEROS[unit];
  if (whole === undefined || zeros === undefined || fraction.length > zeros) return null;
  return Number(whole.replace(/[, ]/g, '') + fraction.padEnd(zeros, '0'));
}
