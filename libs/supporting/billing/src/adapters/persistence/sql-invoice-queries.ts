import { given, newestFirst, type Prisma, readCursor, type Rows, toPage } from '@tandian/database';
import { found, type Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { toInvoiceDto } from '../../application/dto/invoice-dto';
import type { InvoiceQueries } from '../../application/invoice-queries';
import { invoiceLifeCycle } from '../../domain/invoice';
import type { BillingDatabase } from './billing-database';
import { toInvoiceState } from './sql-invoice-repository';

const seenBy = ({ party, accountId }: Viewer): Prisma.InvoiceWhereInput =>
  party === 'staff' ? {} : { merchantId: accountId };

export const sqlInvoiceQueries = (database: BillingDatabase): InvoiceQueries => ({
  async getInvoice({ by, invoiceId }) {
    const row = await database.client.invoice.findFirst({
      where: { id: invoiceId, ...seenBy(by) },
    });
    return toInvoiceDto(toInvoiceState(found(row, invoiceLifeCycle.subject)), by.party);
  },

  listInvoices: ({ by, status, merchantId, ...request }) =>
    newestFirst(
      request,
      database.client.invoice,
      { ...given({ status, merchantId }), ...seenBy(by) },
      (row: Rows.Invoice) => toInvoiceDto(toInvoiceState(row), by.party),
    ),

  async listInvoiceQueue(request) {
    const after = readCursor(request, z.uuid());
    const rows = await database.client.invoice.findMany({
      where: { status: 'requested', ...(after && { id: { gt: after } }) },
      orderBy: { id: 'asc' },
      take: request.limit + 1,
    });
    return toPage(
      rows,
      request,
      ({ id }) => id,
      (row) => toInvoiceDto(toInvoiceState(row), 'staff'),
    );
  },
});
