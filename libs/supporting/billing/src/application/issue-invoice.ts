import { newId, Refusal, type Viewer } from '@tandian/kernel';
import type { InvoiceId } from '../domain/invoice';
import type { InvoiceNumber } from '../domain/invoice-number';
import type { Pdf } from '../domain/pdf';
import { type InvoiceDto, toInvoiceDto } from './dto/invoice-dto';
import type { BillingPorts } from './ports';

export interface IssueInvoiceCommand {
  invoiceId: InvoiceId;
  by: Viewer;
  number: InvoiceNumber;
  pdf: Pdf;
}

/** The file comes before the row that names it. Each attempt has its own, so none can replace one that was issued. */
export const issueInvoice =
  ({ invoices, pdfs, clock }: Pick<BillingPorts, 'invoices' | 'pdfs' | 'clock'>) =>
  async ({ invoiceId, by, number, pdf }: IssueInvoiceCommand): Promise<InvoiceDto> => {
    const fileId = newId<'file'>();
    await pdfs.put(fileId, pdf);
    try {
      const invoice = await invoices.update(invoiceId, (it) =>
        it.issue(by, number, fileId, clock.now()),
      );
      return toInvoiceDto(invoice.state, by.party);
    } catch (error) {
      // After a fault the commit may have gone through, and then the file is needed.
      if (error instanceof Refusal && error.kind !== 'unavailable') await pdfs.remove(fileId);
      throw error;
    }
  };
