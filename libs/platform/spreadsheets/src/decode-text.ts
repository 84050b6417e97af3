import type { Refusal } from '@tandian/kernel';
import { isUtf8 } from 'node:buffer';
import { UnreadableFile } from './sheet';

const unknownEncoding = (): Refusal =>
  UnreadableFile({
    en: 'The file is neither an XLSX workbook nor text in the encoding UTF-8, UTF-16 or GB18030. Save it as XLSX or as "CSV UTF-8".',
    zh: '文件不是 XLSX 工作簿，也不是 UTF-8、UTF-16 或 GB18030 编码的文本。请另存为 XLSX 或“CSV UTF-8”。',
  });

/** Without a byte-order mark, UTF-16 shows by the zero half of each digit and separator. */
function encodingOf(bytes: Buffer): string {
  const mark = bytes.subarray(0, 3).toString('hex');
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  if (mark === 'efbbbf') return 'utf-8';
  const start = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd > start.length / 20) return odd > even ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'gb18030';
}

/** Everyday Chinese has both bytes of nearly every character high. Latin-1, Big5 and Shift JIS do not. */
function isMostlyCommonChinese(bytes: Buffer): boolean {
  let [common, all] = [0, 0];
  for (let index = 0; index < bytes.length; index += 1) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80) continue;
    index += 1;
    all += 1;
    if (lead > 0xa0 && (bytes[index] ?? 0) > 0xa0) common += 1;
  }
  return common >= all * 0.9;
}

/**
 * Much that is not GB18030 decodes as GB18030 without an error, into nonsense. So that reading has to
 * be borne out, by one of the Chinese words that the caller expects or by the bytes' own pattern.
 */
export function decodeText(bytes: Buffer, expectedWords: readonly string[]): string {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    throw unknownEncoding();
  }
  const isBorneOut =
    encoding !== 'gb18030' ||
    expectedWords.some((word) => /\p{Script=Han}/u.test(word) && text.includes(word)) ||
    isMostlyCommonChinese(bytes);
  if (!isBorneOut) throw unknownEncoding();
  // A file that a tool has marked twice, and the end-of-file character of DOS.
  return text.replace(/^\uFEFF/, '').slice(0, text.endsWith('\x1a') ? -1 : undefined);
}
