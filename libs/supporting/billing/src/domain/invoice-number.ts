import { plainText, refusal } from '@tandian/kernel';

const InvalidInvoiceNumber = refusal('invalid_invoice_number', 'invalid', () => ({
  en: 'An invoice number has up to 40 digits, letters, hyphens and slashes, as printed on the invoice.',
  zh: '发票号码须与票面一致，由数字、字母、连字符或斜杠组成，最多 40 位。',
}));

/** The number printed on an invoice. Its form differs between countries and kinds, so any plausible one is taken. */
export class InvoiceNumber {
  private constructor(readonly text: string) {}

  static parse(typed: string): InvoiceNumber {
    const text = plainText(typed).replace(/\s/g, '').toUpperCase();
    if (!/^[\dA-Z][\dA-Z/-]{0,39}$/.test(text)) throw InvalidInvoiceNumber();
    return new InvoiceNumber(text);
  }
}
