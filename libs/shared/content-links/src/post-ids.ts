import type { ContentPlatform } from '@tandian/kernel';

const BV_ALPHABET = 'FcwAPNKTMug3GV5Lj7EJnHpWsx4tb8haYeviqBz6rkCy12mUSDQX9RdoZf';
/** Where each base-58 digit, least significant first, stands among the nine after `BV1`. */
const BV_POSITIONS = [8, 7, 0, 5, 1, 3, 2, 4, 6];
const BASE_62 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Bilibili names a video by an `av` number and by a `BV` code; the code is our canonical form. */
export function bilibiliCodeOfNumber(av: string): string {
  let rest = ((1n << 51n) | BigInt(av)) ^ 23_442_827_791_579n;
  const digits: string[] = [];
  for (const position of BV_POSITIONS) {
    digits[position] = BV_ALPHABET.charAt(Number(rest % 58n));
    rest /= 58n;
  }
  return `BV1${digits.join('')}`;
}

/** Weibo's base-62 code packs each seven digits of the post's number into four characters. */
export function weiboNumberOfCode(code: string): string {
  let digits = '';
  for (let end = code.length; end > 0; end -= 4) {
    let value = 0;
    for (const character of code.slice(Math.max(0, end - 4), end)) {
      value = value * 62 + BASE_62.indexOf(character);
    }
    digits = String(value).padStart(7, '0') + digits;
  }
  return BigInt(digits).toString();
}

const SHORTCODE_LENGTH = 11;
const SHARING_SUFFIX_LENGTH = 28;

/** A code has at most 11 characters. Instagram appends a token to it in some shared links. */
const bareShortcode = (code: string): string =>
  (code.length >= SHARING_SUFFIX_LENGTH + 5 ? code.slice(0, -SHARING_SUFFIX_LENGTH) : code).slice(
    0,
    SHORTCODE_LENGTH,
  );

/** An article's id begins with its account in Base64, whose padding gets lost on the way. */
const withPaddedAccount = (id: string): string =>
  id.replace(/^([^:=]+)=*(?=:)/, (_, account: string) =>
    account.padEnd(Math.ceil(account.length / 4) * 4, '='),
  );

/** A video's page has one id on each of Weibo's hosts. */
const onWeiboHome = (target: string): string => target.replace(/^[^/]+(?=\/\d+:\w+$)/, 'weibo.com');

const respellings: Partial<Record<`${ContentPlatform}:${string}`, (target: string) => string>> = {
  'instagram:post': bareShortcode,
  'wechat_article:post': withPaddedAccount,
  'weibo:short': onWeiboHome,
};

/** One id for the spellings that release 0.1.0 told apart. A change here needs a migration of the stored ids. */
export const canonicalTarget = (platform: ContentPlatform, kind: string, target: string): string =>
  respellings[`${platform}:${kind}`]?.(target) ?? target;

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

const numberOfShortcode = (code: string): bigint =>
  [...code.slice(0, 11)].reduce(
    (sum, character) => sum * 64n + BigInt(BASE_64.indexOf(character)),
    0n,
  );

const bytedanceSeconds = (id: string): number => Number(BigInt(id) >> 32n);

/** The platforms whose post ids begin with the Unix time at which they were given out. */
const secondsInId: Partial<Record<ContentPlatform, (id: string) => number>> = {
  douyin: bytedanceSeconds,
  tiktok: bytedanceSeconds,
  xiaohongshu: (id) => parseInt(id.slice(0, 8), 16),
  weibo: (id) => (id.startsWith('article:') ? 0 : Number(BigInt(id) >> 22n) + 515_483_463),
  instagram: (id) => (Number(numberOfShortcode(id) >> 23n) + 1_314_220_021_721) / 1000,
};

/** An earlier time comes from an id of some older form. */
const EARLIEST = new Date('2013-01-01T00:00:00Z');

export function timeInPostId(platform: ContentPlatform, id: string): Date | null {
  const time = new Date((secondsInId[platform]?.(id) ?? 0) * 1000);
  return time > EARLIEST ? time : null;
}
