import { publishedEvent } from './event-contract';
import { accountId, idOf, money } from './values';

const invoice = { invoiceId: idOf('invoice'), merchantId: accountId, amount: money };

export const invoiceEvents = {
  requested: publishedEvent('invoice.requested', invoice),
  issued: publishedEvent('invoice.issued', invoice),
  rejected: publishedEvent('invoice.rejected', invoice),
  cancelled: publishedEvent('invoice.cancelled', invoice),
  voided: publishedEvent('invoice.voided', invoice),
};

export const billingEvents = {
  detailsChanged: publishedEvent('billing.details_changed', { merchantId: accountId }),
};
