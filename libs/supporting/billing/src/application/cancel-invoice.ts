import type { Viewer } from '@tandian/kernel';
import type { InvoiceId } from '../domain/invoice';
import { type InvoiceDto, toInvoiceDto } from './dto/invoice-dto';
import type { BillingPorts } from './ports';

export interface CancelInvoiceCommand {
  invoiceId: InvoiceId;
  by: Viewer;
}

export const cancelInvoice =
  ({ invoices }: Pick<BillingPorts, 'invoices'>) =>
  async ({ invoiceId, by }: CancelInvoiceCommand): Promise<InvoiceDto> => {
    const invoice = await invoices.update(invoiceId, (it) => it.cancel(by));
    return toInvoiceDto(invoice.state, by.party);
  };
