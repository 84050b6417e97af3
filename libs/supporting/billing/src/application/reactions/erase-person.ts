import type { AccountId } from '@tandian/kernel';
import type { BillingPorts } from '../ports';

export const erasePerson =
  ({ profiles, invoices }: Pick<BillingPorts, 'profiles' | 'invoices'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    await profiles.erase(accountId);
    await invoices.updateEach(await invoices.findIdsOf(accountId), (it) => it.forgetMerchant());
  };
