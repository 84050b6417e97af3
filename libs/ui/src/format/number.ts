import { plainText, readCount } from '@tandian/kernel';
import { Problem } from '../api/problem';
import { language, locale, t } from '../language';

export const count = (value: number): string => value.toLocaleString(locale);

/** `31K`, or `3.1万`. */
export const roughly = (value: number): string =>
  value.toLocaleString(language, { notation: 'compact' });

export const percent = (share: number): string =>
  share.toLocaleString(locale, { style: 'percent', maximumFractionDigits: 1 });

export const distance = (metres: number): string =>
  metres < 1000 ? `${Math.round(metres)} m` : `${(metres / 1000).toFixed(metres < 1e5 ? 1 : 0)} km`;

/** Reads what was typed into `field`, and puts the blame there if it is no number. */
export function parseNumber(typed: string, field: string): number {
  const text = plainText(typed);
  if (!/^-?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$/.test(text))
    throw Problem.inField(field, t('Enter a number.', '请输入数字。'));
  return Number(text.replaceAll(',', ''));
}

/** For followers and views, which people copy from a platform as `12k` or `1.2万`. */
export const parseCount = (typed: string, field: string): number =>
  readCount(typed) ?? parseNumber(typed, field);
