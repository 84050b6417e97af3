import type { SignalSource } from '@tandian/contracts';
import { addDays, Money, type Signal } from '@tandian/kernel';
import type { WalletPorts } from '../../application/ports';
import { unpaidStatuses } from '../../domain/withdrawal/withdrawal-life-cycle';
import {
  type Circumstances,
  RECENT_DAYS,
  signalsOfWithdrawal,
} from '../../domain/withdrawal/withdrawal-signals';
import type { WithdrawalState } from '../../domain/withdrawal/withdrawal-state';
import { openPayee } from '../persistence/sql-payee-repository';
import { toWithdrawalState } from '../persistence/sql-withdrawal-repository';
import type { WalletPlatform } from '../persistence/wallet-database';

const EARLIER_PAYOUTS_COMPARED = 20;

/** Only a withdrawal whose money has not left has signals. */
export function withdrawalSignalSource(
  { database, cipher, clock, region }: WalletPlatform,
  { payees }: Pick<WalletPorts, 'payees'>,
): SignalSource {
  const findSharers = ({
    accountId,
    payee,
  }: WithdrawalState): Promise<{ isCounterparty: boolean }[]> => database.query`
    SELECT EXISTS (
      SELECT FROM wallet.entry JOIN wallet.posting ON posting.id = posting_id
        JOIN wallet.balance AS escrow ON escrow.id = 'escrow:' || posting.order_id
      WHERE (entry.account, escrow.owner_id) IN (
        ('wallet:influencer:' || payee.id, ${accountId}::uuid), (${`wallet:influencer:${accountId}`}, payee.id)
      ) AND entry.account = ANY(ARRAY['wallet:influencer:' || payee.id, ${`wallet:influencer:${accountId}`}])
    ) AS "isCounterparty"
    FROM wallet.payee WHERE fingerprint = ${cipher.fingerprint(payee.identity)} AND id <> ${accountId}::uuid LIMIT 100`;

  async function circumstancesOf(withdrawal: WithdrawalState): Promise<Circumstances> {
    const { accountId, payee } = withdrawal;
    const { client } = database;
    const daysAgo = (days: number): Date => addDays(clock.now(), -days);
    const { _sum } = await client.topUp.aggregate({
      where: { merchantId: accountId, paidAt: { gt: daysAgo(RECENT_DAYS.topUp) } },
      _sum: { amount: true, refunded: true, chargedBack: true },
    });
    const paid = await client.withdrawal.findMany({
      where: { accountId, status: 'paid' },
      orderBy: { id: 'desc' },
      take: EARLIER_PAYOUTS_COMPARED,
    });
    const money = (amount: bigint | null): Money => Money.of(amount ?? 0, region.currency);
    return {
      recentTopUps: money(_sum.amount).lessUpTo(money(_sum.refunded).plus(money(_sum.chargedBack))),
      wasPaidBefore: paid.some(
        (row) => openPayee(cipher, accountId, row.payee).identity === payee.identity,
      ),
      wasPayeeChanged:
        (await payees.findChangedSince([accountId], daysAgo(RECENT_DAYS.payee))).length > 0,
      sharers: await findSharers(withdrawal),
      openIncidents: await client.incident.count({ where: { accountId, status: 'open' } }),
      country: region.country,
    };
  }

  return async (ids) => {
    const rows = await database.client.withdrawal.findMany({
      where: { id: { in: [...ids] }, status: { in: [...unpaidStatuses] } },
    });
    const signals = new Map<string, Signal[]>();
    for (const withdrawal of rows.map((row) => toWithdrawalState(cipher, row)))
      signals.set(
        withdrawal.id,
        signalsOfWithdrawal(withdrawal, await circumstancesOf(withdrawal)),
      );
    return signals;
  };
}
