import { refusal } from './refusal';
import { plainText } from './typed-text';

const UnreadableDegrees = refusal('unreadable_degrees', 'invalid', () => ({
  en: 'Give one coordinate in decimal degrees, such as 120.1652.',
  zh: '请填写十进制的度数，如 120.1652。',
}));

const HEMISPHERES: Readonly<Record<'lat' | 'lng', Readonly<Record<string, number>>>> = {
  lat: { '': 1, '+': 1, '-': -1, N: 1, S: -1, 北纬: 1, 南纬: -1 },
  lng: { '': 1, '+': 1, '-': -1, E: 1, W: -1, 东经: 1, 西经: -1 },
};
/** With fewer digits, as in `1.20E+02`, it has been rounded to another place. */
const SCIENTIFIC = /^-?\d\.\d{5,20}E[-+]0?[0-2]$/;
const TYPED = /^([-+NSEW]|[北南]纬|[东西]经)? ?(\d{1,3})(?:[.,](\d{1,20}))? ?[°度]? ?([NSEW])?$/;

/** `120.1652`, `120,1652`, `120.1652°E`. Degrees never reach a thousand, so a comma is a decimal one. */
export function parseDegrees(typed: string, axis: 'lat' | 'lng'): number {
  const text = plainText(typed).replace('\u2212', '-').toUpperCase();
  if (SCIENTIFIC.test(text)) return Number(text);
  const [, before = '', whole, fraction = '0', after = ''] = TYPED.exec(text) ?? [];
  const sign = HEMISPHERES[axis][before + after];
  if (whole === undefined || sign === undefined) throw UnreadableDegrees();
  return sign * Number(`${whole}.${fraction}`) + 0;
}
