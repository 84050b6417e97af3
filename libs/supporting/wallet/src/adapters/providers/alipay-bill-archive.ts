import { Refusal } from '@tandian/kernel';
import { crc32 } from 'node:zlib';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { UnreadableStatement } from '../../application/gateways/statement-provider';

const MAX_FILES = 100;
const MAX_UNPACKED_MB = 1024;

const damaged = (): Refusal =>
  UnreadableStatement({
    zh: '下载的内容不是完整的 ZIP 文件',
    en: 'the download is not a whole ZIP archive',
  });

/** Alipay writes the names in GBK, which ZIP has no flag for. */
function isDetailFile({ fileNameRaw: raw }: Entry): boolean {
  const names = ['gb18030', 'utf-8'].map((encoding) => new TextDecoder(encoding).decode(raw));
  return names.some((it) => /\.csv$/i.test(it)) && !names.some((it) => /汇总|summary/i.test(it));
}

/** yauzl stops a file that turns out larger than it declares, but leaves the checksum to its caller. */
async function* unpack(archive: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  let checksum = 0;
  try {
    const pieces: AsyncIterable<Buffer> = await archive.openReadStreamPromise(entry);
    for await (const piece of pieces) {
      checksum = crc32(piece, checksum);
      yield piece;
    }
  } catch {
    throw damaged();
  }
  if (checksum !== entry.crc32) throw damaged();
}

/** The files of a bill that list its trades. Each is unpacked only as fast as it is read. */
export async function detailFilesIn(zip: Buffer): Promise<AsyncIterable<Buffer>[]> {
  try {
    const archive = await fromBufferPromise(zip, { decodeStrings: false });
    if (archive.entryCount > MAX_FILES) throw damaged();
    const entries: Entry[] = [];
    for await (const entry of archive.eachEntry()) if (isDetailFile(entry)) entries.push(entry);
    if (entries.length === 0)
      throw UnreadableStatement({
        zh: '压缩包中没有业务明细文件',
        en: 'the archive has no file of details',
      });
    if (entries.reduce((sum, it) => sum + it.uncompressedSize, 0) > MAX_UNPACKED_MB * 2 ** 20)
      throw UnreadableStatement({
        zh: `解压后超过 ${MAX_UNPACKED_MB} MB`,
        en: `it unpacks to more than ${MAX_UNPACKED_MB} MB`,
      });
    return entries.map((entry) => unpack(archive, entry));
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}
