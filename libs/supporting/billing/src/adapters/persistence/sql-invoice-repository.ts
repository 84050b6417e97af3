import { invoiceEvents } from '@tandian/contracts';
import { idsWhere, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, Money } from '@tandian/kernel';
import { SqlRepository } from '@tandian/repositories';
import { Buyer } from '../../domain/buyer';
import {
  Invoice,
  type InvoiceEvent,
  type InvoiceId,
  invoiceLifeCycle,
  InvoiceNumberTaken,
  type InvoiceRepository,
  type InvoiceState,
  type InvoiceStatus,
} from '../../domain/invoice';
import type { BillingDatabase, BillingPlatform } from './billing-database';
import { buyerColumn } from './sql-billing-profile-repository';

const toRow = ({ amount, buyer, ...invoice }: InvoiceState): Rows.Invoice => ({
  ...invoice,
  currency: amount.currency,
  amount: BigInt(amount.amount),
  buyer: buyer && buyerColumn.write(buyer.details),
});

export const toInvoiceState = ({
  currency,
  amount,
  buyer,
  ...row
}: Rows.Invoice): InvoiceState => ({
  ...(row as Omit<InvoiceState, 'amount' | 'buyer'>),
  amount: Money.of(amount, currency),
  buyer: buyer === null ? null : Buyer.restore(buyerColumn.read(buyer)),
});

const takeEvents = eventsOf(({ id, merchantId, amount }: InvoiceState) => ({
  invoiceId: id,
  merchantId,
  amount,
})).as<InvoiceEvent>({
  Requested: invoiceEvents.requested,
  Issued: invoiceEvents.issued,
  Rejected: invoiceEvents.rejected,
  Cancelled: invoiceEvents.cancelled,
  Voided: invoiceEvents.voided,
});

export class SqlInvoiceRepository
  extends SqlRepository<Invoice, Rows.Invoice, BillingDatabase>
  implements InvoiceRepository
{
  constructor(private readonly platform: BillingPlatform) {
    super(platform, {
      table: 'billing.invoice',
      subject: invoiceLifeCycle.subject,
      toRow,
      restore: (row) => Invoice.restore(toInvoiceState(row)),
      takeEvents,
      conflicts: { invoice_number: InvoiceNumberTaken },
    });
  }

  findIdsOf(merchantId: AccountId): Promise<InvoiceId[]> {
    return idsWhere(this.client.invoice, { merchantId });
  }

  async totalsOf(merchantId: AccountId): Promise<Record<'requested' | 'issued', Money>> {
    const rows = await this.storage.database.query<{ status: InvoiceStatus; total: bigint }[]>`
      SELECT status, sum(amount)::bigint AS total FROM billing.invoice
      WHERE merchant_id = ${merchantId}::uuid GROUP BY status`;
    const totalOf = (status: InvoiceStatus): Money =>
      Money.of(
        rows.find((row) => row.status === status)?.total ?? 0,
        this.platform.region.currency,
      );
    return { requested: totalOf('requested'), issued: totalOf('issued') };
  }
}
