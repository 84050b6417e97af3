import type { Viewer } from '@tandian/kernel';
import type { InvoiceId } from '../domain/invoice';
import { type InvoiceDto, toInvoiceDto } from './dto/invoice-dto';
import type { BillingPorts } from './ports';

export interface VoidInvoiceCommand {
  invoiceId: InvoiceId;
  by: Viewer;
  note: string;
}

export const voidInvoice =
  ({ invoices }: Pick<BillingPorts, 'invoices'>) =>
  async ({ invoiceId, by, note }: VoidInvoiceCommand): Promise<InvoiceDto> => {
    const invoice = await invoices.update(invoiceId, (it) => it.void(by, note));
    return toInvoiceDto(invoice.state, by.party);
  };
