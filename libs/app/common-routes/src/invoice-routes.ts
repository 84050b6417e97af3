import { invoiceDto, invoiceStatuses } from '@tandian/billing';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { download, input, pageOf, type Roles, type Route, route } from '@tandian/http';

export const invoiceParam = input.idParam(values.idOf('invoice'));

/** For a business, which finds only its own, and for finance. */
export const invoiceReadingRoutes = ({ billing }: Application, access: Roles): Route[] => [
  route({
    name: 'listInvoices',
    summary: 'Invoices and requests for them, newest first',
    method: 'get',
    path: '/invoices',
    access,
    query: input.pageByStatus(invoiceStatuses).extend({ merchantId: values.accountId.optional() }),
    returns: pageOf(invoiceDto),
    handle: ({ caller, query }) => billing.listInvoices({ ...query, by: caller }),
  }),
  route({
    name: 'getInvoice',
    summary: 'An invoice, or the request for it',
    method: 'get',
    path: '/invoices/{id}',
    access,
    params: invoiceParam,
    returns: invoiceDto,
    handle: ({ caller, params }) => billing.getInvoice({ invoiceId: params.id, by: caller }),
  }),
  route({
    name: 'getInvoicePdf',
    summary: 'The PDF of an invoice that has been issued, as a file to save',
    method: 'get',
    path: '/invoices/{id}/pdf',
    access,
    params: invoiceParam,
    returns: download,
    produces: ['application/pdf'],
    handle: ({ caller, params }) => billing.openInvoicePdf({ invoiceId: params.id, by: caller }),
  }),
];
