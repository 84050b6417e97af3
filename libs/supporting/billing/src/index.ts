export { billingDetailsDto, billingDto, invoiceDto } from './application/dto/invoice-dto';
export {
  bankTransferDetailsDto,
  orderReceiptDto,
  topUpReceiptDto,
} from './application/dto/receipt-dto';
export * from './billing-context';
export { MoreThanInvoiceable } from './domain/allowance';
export { BillingDetailsRequired } from './domain/billing-profile';
export { Buyer, buyerTypes, InvalidBillingDetails } from './domain/buyer';
export {
  Invoice,
  invoiceKinds,
  invoiceLifeCycle,
  InvoiceNumberTaken,
  invoiceStatuses,
  NothingToInvoice,
  OnlyForCompanies,
} from './domain/invoice';
export { InvoiceNumber } from './domain/invoice-number';
export { MAX_PDF_BYTES, NotAPdf, Pdf } from './domain/pdf';
