import { found, isStaffOr, NotFound, type Viewer } from '@tandian/kernel';
import type { Readable } from 'node:stream';
import { type InvoiceId, invoiceLifeCycle } from '../domain/invoice';
import type { BillingPorts } from './ports';

export interface InvoiceFile {
  readonly contentType: string;
  readonly filename: string;
  readonly content: Readable;
}

export const openInvoicePdf =
  ({ invoices, pdfs }: Pick<BillingPorts, 'invoices' | 'pdfs'>) =>
  async ({ invoiceId, by }: { invoiceId: InvoiceId; by: Viewer }): Promise<InvoiceFile> => {
    const { merchantId, status, number, fileId } = (await invoices.get(invoiceId)).state;
    if (!isStaffOr(by, merchantId)) throw NotFound(invoiceLifeCycle.subject);
    const content = fileId && (await pdfs.open(fileId));
    return {
      content: found(content, { en: 'PDF of this invoice', zh: '该发票的 PDF 文件' }),
      contentType: 'application/pdf',
      filename: `invoice-${number?.replaceAll('/', '-')}${status === 'voided' ? '-voided' : ''}.pdf`,
    };
  };
