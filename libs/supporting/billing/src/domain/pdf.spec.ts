import { refusedWith } from '@tandian/kernel/testing';
import { Pdf } from './pdf';

const whole = `%PDF-1.7\n${'x'.repeat(2000)}\n%%EOF\r\n`;

describe('a PDF', () => {
  it('is kept byte for byte', () => {
    expect(Pdf.of(Buffer.from(whole)).bytes).toEqual(Buffer.from(whole));
  });

  it.each([
    ['empty', ''],
    ['cut off', whole.slice(0, 1500)],
    ['an OFD file, which is a ZIP archive', 'PK\u0003\u0004 %%EOF'],
    ['a web page with a PDF in it', `<html>${whole}`],
  ])('is not %s', (_what, content) => {
    expect(refusedWith(() => Pdf.of(Buffer.from(content)))).toBe('not_a_pdf');
  });
});
