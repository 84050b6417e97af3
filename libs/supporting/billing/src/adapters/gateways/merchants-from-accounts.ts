import type { AccountFacade } from '@tandian/contracts';
import { AccountDeleted } from '@tandian/kernel';
import type { Merchants } from '../../application/gateways/merchants';

export const merchantsFromAccounts = (accounts: AccountFacade): Merchants => ({
  whilePresent: (id, work) =>
    accounts.whileUnchanged([id], ([account]) => {
      if (account?.status === 'deleted') throw AccountDeleted();
      return work();
    }),
  async nameOf(id) {
    const { nickname, maskedPhone } = await accounts.getAccount(id);
    return nickname ?? maskedPhone;
  },
});
