import type { Clock } from '@tandian/kernel';
import type { Readable } from 'node:stream';
import type { BillingProfileRepository } from '../domain/billing-profile';
import type { FileId, InvoiceRepository } from '../domain/invoice';
import type { Pdf } from '../domain/pdf';
import type { BankDetails } from './dto/receipt-dto';
import type { Books } from './gateways/books';
import type { Merchants } from './gateways/merchants';

export interface BillingPorts {
  readonly profiles: BillingProfileRepository;
  readonly invoices: InvoiceRepository;
  readonly pdfs: {
    put(id: FileId, pdf: Pdf): Promise<void>;
    open(id: FileId): Promise<Readable | undefined>;
    remove(id: FileId): Promise<void>;
  };
  readonly books: Books;
  readonly merchants: Merchants;
  /** The operator's own account, if it takes bank transfers. */
  readonly bankDetails: BankDetails | undefined;
  readonly clock: Clock;
}
