import { readCount, refusal } from '@tandian/kernel';

const MAX_FOLLOWERS = 2_000_000_000;

const InvalidFollowers = refusal('invalid_followers', 'invalid', () => ({
  en: 'Give the number of followers as a whole number, such as 12000, 12,000, 12k or 1.2万.',
  zh: '请填写粉丝数，如 12000、12,000、12k 或 1.2万。',
  field: 'followers',
}));

export function parseFollowerCount(typed: string | number): number {
  const count = readCount(String(typed));
  if (count === null || count > MAX_FOLLOWERS) throw InvalidFollowers();
  return count;
}
