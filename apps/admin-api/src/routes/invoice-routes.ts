import {
  billingDto,
  Invoice,
  invoiceDto,
  InvoiceNumber,
  InvoiceNumberTaken,
  MAX_PDF_BYTES,
  NotAPdf,
  Pdf,
} from '@tandian/billing';
import { invoiceParam, invoiceReadingRoutes } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition } from '@tandian/kernel';
import { z } from 'zod';
import { finance } from './access';

const decision = {
  method: 'post',
  access: finance,
  params: invoiceParam,
  returns: invoiceDto,
} as const;
const reason = z.object({ note: input.text(Invoice.limits.note.max) });

export function invoiceRoutes(app: Application): Route[] {
  const { billing, account } = app;
  return [
    route({
      name: 'listInvoiceQueue',
      summary: 'The requests for an invoice that wait for finance, oldest first',
      method: 'get',
      path: '/invoice-queue',
      access: finance,
      query: z.object(input.page),
      returns: pageOf(invoiceDto),
      handle: ({ query }) => billing.listInvoiceQueue(query),
    }),
    ...invoiceReadingRoutes(app, finance),
    route({
      ...decision,
      name: 'issueInvoice',
      summary: 'Attach the issued invoice: its PDF as the body, and its number',
      path: '/invoices/{id}/issue',
      query: z.object({
        number: input.parsedBy(z.string().max(100), (typed) => InvoiceNumber.parse(typed)),
      }),
      maxUploadBytes: MAX_PDF_BYTES,
      refusals: [NotAPdf, InvoiceNumberTaken, IllegalTransition],
      handle: ({ caller, params, query, upload }) =>
        billing.issueInvoice({ ...query, invoiceId: params.id, by: caller, pdf: Pdf.of(upload) }),
    }),
    route({
      ...decision,
      name: 'rejectInvoice',
      summary: 'Refuse a request, which frees its amount. The merchant reads the note',
      path: '/invoices/{id}/reject',
      body: reason,
      refusals: [IllegalTransition],
      handle: ({ caller, params, body }) =>
        billing.rejectInvoice({ ...body, invoiceId: params.id, by: caller }),
    }),
    route({
      ...decision,
      name: 'voidInvoice',
      summary: 'Record that an issued invoice is no longer valid, which frees its amount',
      path: '/invoices/{id}/void',
      body: reason,
      refusals: [IllegalTransition],
      handle: ({ caller, params, body }) =>
        billing.voidInvoice({ ...body, invoiceId: params.id, by: caller }),
    }),
    route({
      name: 'getBillingOfAccount',
      summary: "A merchant's billing details, and how much of their spending is invoiced",
      method: 'get',
      path: '/accounts/{id}/billing',
      access: finance,
      params: input.idParam(values.accountId),
      returns: billingDto,
      async handle({ params }) {
        const { id } = await account.getAccount({ accountId: params.id, party: 'staff' });
        return { ...(await billing.getBilling({ merchantId: id })), actions: [] };
      },
    }),
  ];
}
