import { refusal } from '@tandian/kernel';

export const MAX_PDF_BYTES = 5 * 1024 * 1024;

/** Readers look this far back for the end marker, since some writers add to a file after it. */
const TAIL_BYTES = 1024;

export const NotAPdf = refusal('not_a_pdf', 'invalid', () => ({
  en: 'The file is not a whole PDF. Download the invoice as a PDF, and not as an OFD or XML file or a picture.',
  zh: '文件不是完整的 PDF。请下载 PDF 版式的发票，不要上传 OFD、XML 或图片。',
}));

const textOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** A file that begins and ends as a PDF does. It is kept byte for byte, since its signature covers every one. */
export class Pdf {
  private constructor(readonly bytes: Uint8Array) {}

  static of(bytes: Uint8Array): Pdf {
    const begins = /^%PDF-[12]\.\d/.test(textOf(bytes.subarray(0, 8)));
    if (!begins || !textOf(bytes.subarray(-TAIL_BYTES)).includes('%%EOF')) throw NotAPdf();
    return new Pdf(bytes);
  }
}
