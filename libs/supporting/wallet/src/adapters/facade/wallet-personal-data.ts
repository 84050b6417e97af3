import { type PersonalDataFacade, type PersonalRecords, taskEvents } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import { Money } from '@tandian/kernel';
import type { WalletPorts } from '../../application/ports';
import type { BookQueries, PaymentQueries } from '../../application/wallet-queries';
import { blocksDeletion } from '../../domain/holder/open-money';
import { walletRoles } from '../../domain/ledger/ledger-account';
import { toVoucherState } from '../persistence/sql-voucher-repository';
import type { WalletPlatform } from '../persistence/wallet-database';

export const walletPersonalData = (
  { database, eventLog, region }: WalletPlatform,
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

  async findOpenBusiness(accountId) {
    const { balance, topUp, voucher } = database.client;
    // What is on its way is read before the balances, so that money which arrives meanwhile is seen.
    const rewarded = await eventLog.valuesInFlight('influencerId', taskEvents.completed.type);
    const pendingTopUps = await topUp.count({
      where: { merchantId: accountId, status: 'pending' },
    });
    const vouchers = await voucher.findMany({ where: { accountId, status: 'requested' } });
    const { _sum } = await balance.aggregate({
      where: { ownerId: accountId },
      _sum: { amount: true },
    });
    const holdings = {
      total: Money.of(_sum.amount ?? 0, region.currency),
      hasRewardOnItsWay: rewarded.has(accountId),
      hasPendingTopUp: pendingTopUps > 0,
      vouchers: vouchers.map(toVoucherState),
    };
    return blocksDeletion(holdings) ? ['money'] : [];
  },
});
