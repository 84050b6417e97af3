import type { AccountFacade } from '@tandian/contracts';
import { NotFound } from '@tandian/kernel';
import type { Holders } from '../../application/gateways/holders';

export const holdersFromAccounts = (accounts: AccountFacade): Holders => ({
  async get({ accountId, role }) {
    const { id, hasPhone, status, roles } = await accounts.getAccount(accountId);
    if (!roles.includes(role)) throw NotFound({ en: 'wallet', zh: '钱包' });
    return { id, hasPhone, status };
  },
  find: async (ids) =>
    (await accounts.findAccounts(ids)).map(({ id, hasPhone, status }) => ({
      id,
      hasPhone,
      status,
    })),
  findIdsByWord: (word) => accounts.findIdsByWord(word, 'staff'),
  whileUnchanged: (ids, work) => accounts.whileUnchanged(ids, () => work()),
  getOfficer: async (id) => ({ id, ...(await accounts.getAccessOf(id)) }),
  confirmByCode: (accountId, code) => accounts.confirmPayeeChange(accountId, code),
});
