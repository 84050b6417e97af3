import type { AccountFacade } from '@tandian/contracts';
import { AccountDeleted, byId, found } from '@tandian/kernel';
import type { People } from '../../application/gateways/people';

export const peopleFromAccounts = (accounts: AccountFacade): People => ({
  whilePresent: (id, work) =>
    accounts.whileUnchanged([id], ([account]) => {
      if (!account || account.status === 'deleted') throw AccountDeleted();
      return work(account);
    }),
  isDeleted: (id) =>
    accounts.whileUnchanged([id], ([account]) => Promise.resolve(account?.status === 'deleted')),
  async describe(ids) {
    const known = byId(await accounts.findAccounts(ids));
    return (id) => {
      const account = known.get(id);
      return {
        id,
        nickname: account?.nickname ?? account?.staffEmail ?? null,
        maskedPhone: account?.maskedPhone ?? null,
      };
    };
  },
  async findMerchant(phone) {
    const account = await accounts.findAccountByPhone(phone);
    return account?.active && account.roles.includes('merchant') ? account.id : null;
  },
  enrol: (phone) => accounts.registerPhone(phone),
  async assertStaff(id) {
    found((await accounts.getAccount(id)).staffEmail, { en: 'member of staff', zh: '员工' });
  },
});
