import { financeEvents } from '@tandian/contracts';
import { toEventRecord } from '@tandian/events';
import type { NightlyJob } from '@tandian/jobs';
import { addDays, newId } from '@tandian/kernel';
import type { WalletRules } from '../../domain/wallet-rules';
import { unpaidStatuses } from '../../domain/withdrawal/withdrawal-life-cycle';
import type { WalletPlatform } from '../persistence/wallet-database';

/** A withdrawal has no deadline, so each night the admins hear of those that have waited too long. */
export const escalateWithdrawals = (
  { database, outbox, clock }: WalletPlatform,
  rules: WalletRules,
): NightlyJob => ({
  name: 'wallet.escalate',
  async run() {
    const days = rules.daysToEscalate;
    const count = await database.client.withdrawal.count({
      where: {
        status: { in: [...unpaidStatuses] },
        createdAt: { lte: addDays(clock.now(), -days) },
      },
    });
    if (count > 0)
      await database.transaction(() =>
        outbox.append([toEventRecord(financeEvents.withdrawalsOverdue, newId(), { days, count })]),
      );
    return { en: `${count} withdrawals are overdue`, zh: `${count} 笔提现已超时` };
  },
});
