import { plainText, refusal } from '@tandian/kernel';

const MAX_FOLLOWERS = 2_000_000_000;

const InvalidFollowers = refusal('invalid_followers', 'invalid', () => ({
  en: 'Give the number of followers as a whole number, such as 12000, 12,000, 12k or 1.2万.',
  zh: '请填写粉丝数，如 12000、12,000、12k 或 1.2万。',
  field: 'followers',
}));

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

/** A count as the platforms show it and people copy it. `12.000` could be either, and is refused. */
export function parseFollowerCount(typed: string | number): number {
  const [, whole, fraction = '', unit = ''] =
    TYPED.exec(plainText(String(typed)).toLowerCase()) ?? [];
  const zeros = ZEROS[unit];
  if (whole === undefined || zeros === undefined || fraction.length > zeros)
    throw InvalidFollowers();
  const count = Number(whole.replace(/[, ]/g, '') + fraction.padEnd(zeros, '0'));
  if (count > MAX_FOLLOWERS) throw InvalidFollowers();
  return count;
}
