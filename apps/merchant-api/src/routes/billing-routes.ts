import {
  bankTransferDetailsDto,
  billingDetailsDto,
  BillingDetailsRequired,
  billingDto,
  Buyer,
  buyerTypes,
  InvalidBillingDetails,
  Invoice,
  invoiceDto,
  invoiceKinds,
  MoreThanInvoiceable,
  NothingToInvoice,
  OnlyForCompanies,
  orderReceiptDto,
  topUpReceiptDto,
} from '@tandian/billing';
import { invoiceParam, invoiceReadingRoutes } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, type Route, route } from '@tandian/http';
import { AccountDeleted, IllegalTransition } from '@tandian/kernel';
import { z } from 'zod';

const owner = ['merchant'] as const;
const readers = ['merchant', 'accountant'] as const;

export function billingRoutes(app: Application): Route[] {
  const {
    billing,
    platform: { region },
  } = app;
  const { limits } = Buyer;
  const detailsInput = z.object({
    type: z.enum(buyerTypes).default('company'),
    name: input.text(limits.name.max),
    taxId: input.optionalText(60),
    address: input.optionalText(limits.address.max),
    phone: input.phone(region).nullish(),
    bank: input.optionalText(limits.bank.max),
    bankAccount: input.optionalText(60),
  });

  return [
    route({
      name: 'getBilling',
      summary: 'My billing details, and how much can be invoiced',
      method: 'get',
      path: '/billing',
      access: readers,
      returns: billingDto,
      handle: ({ caller }) => billing.getBilling({ merchantId: caller.accountId }),
    }),
    route({
      name: 'changeBillingDetails',
      summary: 'Say whom my next invoices are made out to',
      method: 'put',
      path: '/billing/details',
      access: owner,
      body: detailsInput,
      returns: billingDetailsDto,
      refusals: [InvalidBillingDetails, AccountDeleted],
      handle: ({ caller, body }) =>
        billing.changeBillingDetails({
          by: caller,
          buyer: Buyer.of({ ...body, phone: body.phone?.e164 ?? null }, region.country),
        }),
    }),
    route({
      name: 'requestInvoice',
      summary: 'Ask for an invoice, for up to what I have spent and not yet been invoiced for',
      method: 'post',
      path: '/invoices',
      access: owner,
      creates: 'keyed',
      body: z.object({
        amount: input.money(region),
        kind: z.enum(invoiceKinds).default('ordinary'),
        remark: input.optionalText(Invoice.limits.remark.max),
      }),
      returns: invoiceDto,
      refusals: [
        BillingDetailsRequired,
        MoreThanInvoiceable,
        NothingToInvoice,
        OnlyForCompanies,
        AccountDeleted,
      ],
      handle: ({ caller, body }) => billing.requestInvoice({ ...body, by: caller }),
    }),
    ...invoiceReadingRoutes(app, readers),
    route({
      name: 'cancelInvoice',
      summary: 'Take back a request that finance has not answered',
      method: 'post',
      path: '/invoices/{id}/cancel',
      access: owner,
      params: invoiceParam,
      returns: invoiceDto,
      refusals: [IllegalTransition],
      handle: ({ caller, params }) => billing.cancelInvoice({ invoiceId: params.id, by: caller }),
    }),
    route({
      name: 'getTopUpReceipt',
      summary:
        "What to print as the receipt of a paid top-up or a bank transfer, by its entry's sourceId",
      method: 'get',
      path: '/receipts/top-ups/{id}',
      access: readers,
      params: input.idParam(values.topUpId),
      returns: topUpReceiptDto,
      handle: ({ caller, params }) => billing.getTopUpReceipt({ id: params.id, by: caller }),
    }),
    route({
      name: 'getOrderReceipt',
      summary: 'What to print as the receipt of a paid order',
      method: 'get',
      path: '/receipts/orders/{id}',
      access: [...readers, 'manager'],
      params: input.idParam(values.orderId),
      returns: orderReceiptDto,
      handle: ({ caller, params }) => billing.getOrderReceipt({ id: params.id, by: caller }),
    }),
    route({
      name: 'getBankTransferDetails',
      summary: 'Where to send a top-up by bank transfer. Null if the operator takes none',
      method: 'get',
      path: '/bank-transfer-details',
      access: readers,
      returns: values.orNull(bankTransferDetailsDto),
      handle: ({ caller }) => billing.getBankTransferDetails({ by: caller }),
    }),
  ];
}
