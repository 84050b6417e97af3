import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { InvoiceQueries } from '../../application/invoice-queries';
import type { BillingPorts } from '../../application/ports';

export const billingPersonalData = (
  queries: InvoiceQueries,
  { profiles }: BillingPorts,
): PersonalDataFacade => ({
  async exportFor(accountId) {
    const profile = await profiles.find(accountId);
    return {
      billingDetails: profile ? [profile.state.buyer.details] : [],
      invoices: everyItem((page) =>
        queries.listInvoices({ ...page, by: { accountId, party: 'merchant' } }),
      ),
    };
  },
});
