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
