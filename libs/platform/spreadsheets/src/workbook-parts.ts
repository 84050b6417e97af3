import type { Refusal } from '@tandian/kernel';
import { crc32 } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { type Entry, fromBufferPromise } from 'yauzl';
import { FileTooLarge, MAX_UNPACKED_BYTES, UnreadableFile } from './sheet';

const MAX_PARTS = 2000;
const MAX_DEPTH = 64;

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

/** An element as it closes. Names are without their namespace prefix. */
export interface XmlElement {
  readonly name: string;
  readonly parent: XmlElement | undefined;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  text: string;
}

/** The elements of one part, a batch for each piece that is unpacked. A missing part has none. */
export type ReadPart = (path: string) => AsyncIterable<XmlElement[]>;

/** yauzl leaves the checksum to its caller. */
async function* checked(pieces: AsyncIterable<Buffer>, expected: number): AsyncGenerator<Buffer> {
  let checksum = 0;
  for await (const piece of pieces) {
    checksum = crc32(piece, checksum);
    yield piece;
  }
  if (checksum !== expected) throw notAWorkbook();
}

async function* elementsOf(xml: AsyncIterable<Buffer>): AsyncGenerator<XmlElement[]> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const open: XmlElement[] = [];
  const closed: XmlElement[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw notAWorkbook();
    open.push({
      name: name.slice(name.indexOf(':') + 1),
      parent: open.at(-1),
      attributes,
      text: '',
    });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => closed.push(...open.splice(-1)));
  for await (const piece of xml) {
    parser.write(decoder.decode(piece, { stream: true }));
    yield closed.splice(0);
  }
  parser.close();
}

/**
 * Opens the archive that an XLSX file is. Each part is charged at the size it declares before any of
 * it is unpacked, and yauzl stops one that turns out larger than declared.
 */
export async function openParts(bytes: Buffer): Promise<ReadPart> {
  const entries = new Map<string, Entry>();
  const archive = await fromBufferPromise(bytes).catch(() => Promise.reject(notAWorkbook()));
  if (archive.entryCount > MAX_PARTS) throw notAWorkbook();
  try {
    for await (const entry of archive.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  } catch {
    throw notAWorkbook();
  }

  let unpacked = 0;
  return async function* (path) {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return;
    unpacked += entry.uncompressedSize;
    if (unpacked > MAX_UNPACKED_BYTES) throw unpacksTooLarge();
    try {
      yield* elementsOf(checked(await archive.openReadStreamPromise(entry), entry.crc32));
    } catch {
      throw notAWorkbook();
    }
  };
}
