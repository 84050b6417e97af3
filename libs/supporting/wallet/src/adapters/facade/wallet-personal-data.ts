import { type PersonalDataFacade, type PersonalRecords, taskEvents } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { WalletPorts } from '../../application/ports';
import type { BookQueries, PaymentQueries } from '../../application/wallet-queries';
import { walletRoles } from '../../domain/ledger/ledger-account';
import type { WalletPlatform } from '../persistence/wallet-database';

export const walletPersonalData = (
  { database, eventLog }: WalletPlatform,
  queries: PaymentQueries & BookQueries,
  { payees }: Pick<WalletPorts, 'payees'>,
): PersonalDataFacade => ({
  async exportFor(accountId) {
    const payee = await payees.find(accountId);
    const records: PersonalRecords = {
      payees: payee ? [payee.masked()] : [],
      topUps: everyItem((page) =>
        queries.listTopUps({ ...page, by: { accountId, party: 'merchant' } }),
      ),
    };
    for (const role of walletRoles) {
      records[`${role}Entries`] = everyItem((page) =>
        queries.listEntries({ ...page, holder: { accountId, role } }),
      );
      records[`${role}Withdrawals`] = everyItem((page) =>
        queries.listWithdrawals({ ...page, by: { accountId, party: role } }),
      );
    }
    return records;
  },

  /**
   * Also counts money that is on its way: a reward not yet posted, a top-up that may yet be paid, or a
   * voucher that waits. A debt is no reason to keep a person's data, so it does not count.
   */
  async findOpenBusiness(accountId) {
    const { balance, topUp, voucher } = database.client;
    const open =
      (await eventLog.valuesInFlight('influencerId', taskEvents.completed.type)).has(accountId) ||
      (await topUp.count({ where: { merchantId: accountId, status: 'pending' } })) > 0 ||
      (await voucher.count({
        where: { accountId, status: 'requested', direction: 'credit', kind: { not: 'write_off' } },
      })) > 0 ||
      (await balance.count({ where: { ownerId: accountId, amount: { gt: 0 } } })) > 0;
    return open ? ['money'] : [];
  },
});
