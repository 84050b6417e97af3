import type { Viewer } from '@tandian/kernel';
import type { InvoiceId } from '../domain/invoice';
import { type InvoiceDto, toInvoiceDto } from './dto/invoice-dto';
import type { BillingPorts } from './ports';

export interface RejectInvoiceCommand {
  invoiceId: InvoiceId;
  by: Viewer;
  note: string;
}

export const rejectInvoice =
  ({ invoices }: Pick<BillingPorts, 'invoices'>) =>
  async ({ invoiceId, by, note }: RejectInvoiceCommand): Promise<InvoiceDto> => {
    const invoice = await invoices.update(invoiceId, (it) => it.reject(by, note));
    return toInvoiceDto(invoice.state, by.party);
  };
