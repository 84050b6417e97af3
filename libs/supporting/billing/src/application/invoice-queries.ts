import type { AccountId, Page, PageRequest, Viewer } from '@tandian/kernel';
import type { InvoiceId, InvoiceStatus } from '../domain/invoice';
import type { InvoiceDto } from './dto/invoice-dto';

export interface InvoiceQueries {
  getInvoice(query: { by: Viewer; invoiceId: InvoiceId }): Promise<InvoiceDto>;
  /** Newest first. */
  listInvoices(
    query: PageRequest & { by: Viewer; status?: InvoiceStatus; merchantId?: AccountId },
  ): Promise<Page<InvoiceDto>>;
  /** The requests that wait for finance, oldest first. */
  listInvoiceQueue(query: PageRequest): Promise<Page<InvoiceDto>>;
}
