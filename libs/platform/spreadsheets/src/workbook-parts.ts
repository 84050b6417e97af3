import { Refusal } from '@tandian/kernel';
import { crc32 } from 'node:zlib';
import { type Entry, fromBufferPromise } from 'yauzl';
import { FileTooLarge, MAX_UNPACKED_BYTES, UnreadableFile } from './sheet';
import { elementsOf, type XmlPart } from './xml-elements';

const MAX_PARTS = 2000;
/** Of a part that is too large to read whole: enough to see that a sheet is about something else. */
const GLANCE_BYTES = 2 * 2 ** 20;

export const notAWorkbook = (): Refusal =>
  UnreadableFile({
    en: 'The file is damaged, or is an archive other than an XLSX workbook. Save it again as XLSX or CSV.',
    zh: '文件已损坏，或不是 XLSX 工作簿。请重新另存为 XLSX 或 CSV。',
  });

const unpacksTooLarge = (): Refusal =>
  FileTooLarge({
    en: `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`,
    zh: `工作簿解压后超过 ${MAX_UNPACKED_BYTES / 2 ** 20} MB。`,
  });

export interface Parts {
  has(path: string): boolean;
  /** A missing part has no elements. */
  read(path: string): XmlPart;
}

const spellingOf = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/**
 * Opens the archive that an XLSX file is. All that is unpacked counts towards one limit, and yauzl stops a
 * part that turns out larger than it declares.
 */
export async function openParts(bytes: Buffer): Promise<Parts> {
  const entries = new Map<string, Entry>();
  // Left to decode the names, yauzl refuses those that would be unsafe on a disk. Nothing here goes to one.
  const archive = await fromBufferPromise(bytes, { decodeStrings: false }).catch(() =>
    Promise.reject(notAWorkbook()),
  );
  if (archive.entryCount > MAX_PARTS) throw notAWorkbook();
  try {
    for await (const entry of archive.eachEntry())
      entries.set(spellingOf(entry.fileNameRaw.toString()), entry);
  } catch {
    throw notAWorkbook();
  }

  let unpacked = 0;
  async function* unpack(entry: Entry): AsyncGenerator<Buffer> {
    const fits = unpacked + entry.uncompressedSize <= MAX_UNPACKED_BYTES;
    const limit = Math.min(MAX_UNPACKED_BYTES, fits ? Infinity : unpacked + GLANCE_BYTES);
    // yauzl leaves the checksum to its caller.
    let checksum = 0;
    for await (const piece of (await archive.openReadStreamPromise(
      entry,
    )) as AsyncIterable<Buffer>) {
      unpacked += piece.length;
      if (unpacked > limit) throw unpacksTooLarge();
      checksum = crc32(piece, checksum);
      yield piece;
    }
    if (checksum !== entry.crc32) throw notAWorkbook();
  }

  return {
    has: (path) => entries.has(spellingOf(path)),
    async *read(path) {
      const entry = entries.get(spellingOf(path));
      try {
        if (entry) yield* elementsOf(unpack(entry));
      } catch (error) {
        throw error instanceof Refusal ? error : notAWorkbook();
      }
    },
  };
}
