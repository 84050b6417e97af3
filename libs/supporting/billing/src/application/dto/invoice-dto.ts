import { values } from '@tandian/contracts';
import type { Party } from '@tandian/kernel';
import { z } from 'zod';
import { buyerTypes } from '../../domain/buyer';
import {
  invoiceKinds,
  invoiceLifeCycle,
  type InvoiceState,
  invoiceStatuses,
} from '../../domain/invoice';

export const billingDetailsDto = z
  .object({
    type: z.enum(buyerTypes),
    name: z.string(),
    taxId: z.string().nullable(),
    address: z.string().nullable(),
    phone: z.string().nullable(),
    bank: z.string().nullable(),
    bankAccount: z.string().nullable(),
  })
  .meta({ id: 'BillingDetails', description: 'Whom an invoice is made out to.' });

export const billingDto = z
  .object({
    details: values.orNull(billingDetailsDto),
    spent: values.described(values.money, 'The rewards and fees of completed tasks.'),
    unpaid: values.described(values.money, 'Taken back by a payment provider, and not made good.'),
    requested: values.described(values.money, 'In invoices that wait for finance.'),
    issued: values.money,
    invoiceable: values.described(values.money, 'What was spent, less the other three.'),
    actions: values.actions,
  })
  .meta({ id: 'Billing' });
export type BillingDto = z.output<typeof billingDto>;

export const invoiceDto = z
  .object({
    id: values.idOf('invoice'),
    status: z.enum(invoiceStatuses),
    merchantId: values.accountId,
    kind: z.enum(invoiceKinds),
    amount: values.money,
    buyer: values.orNull(billingDetailsDto).describe('As at the request. Null once it is erased.'),
    remark: z.string().nullable(),
    number: z
      .string()
      .nullable()
      .describe('As printed on it. An invoice that has a number has a PDF.'),
    note: z.string().nullable().describe('Why finance refused or voided it.'),
    createdAt: values.instant,
    issuedAt: values.instant.nullable(),
    actions: values.actions,
  })
  .meta({ id: 'Invoice' });
export type InvoiceDto = z.output<typeof invoiceDto>;

export const toInvoiceDto = (
  { fileId: _fileId, ...invoice }: InvoiceState,
  party: Party,
): InvoiceDto => ({
  ...invoice,
  buyer: invoice.buyer?.details ?? null,
  actions: invoiceLifeCycle.actionsFor(party, invoice.status),
});
