import { type Context, wire, type Wired } from '@tandian/context';
import type { AccountFacade, OrderFacade, SpendingFacade } from '@tandian/contracts';
import { billingPersonalData } from './adapters/facade/billing-personal-data';
import { booksFromFacades } from './adapters/gateways/books-from-facades';
import { merchantsFromAccounts } from './adapters/gateways/merchants-from-accounts';
import type { BillingPlatform } from './adapters/persistence/billing-database';
import { SqlBillingProfileRepository } from './adapters/persistence/sql-billing-profile-repository';
import { sqlInvoiceQueries } from './adapters/persistence/sql-invoice-queries';
import { SqlInvoiceRepository } from './adapters/persistence/sql-invoice-repository';
import { storedPdfs } from './adapters/persistence/stored-pdfs';
import { billingSubscriptions } from './adapters/subscribers/billing-subscriptions';
import { cancelInvoice } from './application/cancel-invoice';
import { changeBillingDetails } from './application/change-billing-details';
import { getBankTransferDetails } from './application/get-bank-transfer-details';
import { getBilling } from './application/get-billing';
import { getOrderReceipt, getTopUpReceipt } from './application/get-receipts';
import type { InvoiceQueries } from './application/invoice-queries';
import { issueInvoice } from './application/issue-invoice';
import { openInvoicePdf } from './application/open-invoice-pdf';
import type { BillingPorts } from './application/ports';
import { rejectInvoice } from './application/reject-invoice';
import { requestInvoice } from './application/request-invoice';
import { voidInvoice } from './application/void-invoice';

const useCases = {
  getBilling,
  changeBillingDetails,
  requestInvoice,
  cancelInvoice,
  issueInvoice,
  rejectInvoice,
  voidInvoice,
  openInvoicePdf,
  getTopUpReceipt,
  getOrderReceipt,
  getBankTransferDetails,
};

export type BillingUseCases = Wired<typeof useCases> & InvoiceQueries;

export interface BillingNeighbours {
  readonly accounts: AccountFacade;
  readonly orders: OrderFacade;
  readonly wallet: SpendingFacade;
  readonly bankDetails: BillingPorts['bankDetails'];
}

export function billingContext(
  platform: BillingPlatform,
  { accounts, orders, wallet, bankDetails }: BillingNeighbours,
): Context<BillingUseCases> {
  const ports: BillingPorts = {
    profiles: new SqlBillingProfileRepository(platform),
    invoices: new SqlInvoiceRepository(platform),
    pdfs: storedPdfs(platform),
    books: booksFromFacades(wallet, orders),
    merchants: merchantsFromAccounts(accounts),
    bankDetails,
    clock: platform.clock,
  };
  const queries = sqlInvoiceQueries(platform.database);

  return {
    useCases: { ...wire(useCases, ports), ...queries },
    facade: undefined,
    subscriptions: billingSubscriptions(ports),
    personalData: billingPersonalData(queries, ports),
  };
}
