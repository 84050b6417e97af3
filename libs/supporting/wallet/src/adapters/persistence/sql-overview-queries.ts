import { type AccountId, found, Money, type OrderId } from '@tandian/kernel';
import type { Tally } from '../../application/dto/withdrawal-outcomes-dto';
import type { WalletPorts } from '../../application/ports';
import type { OverviewQueries } from '../../application/wallet-queries';
import { findHolds } from '../../application/withdrawals/payout-holds';
import { walletRoles } from '../../domain/ledger/ledger-account';
import { pendingOf } from '../../domain/unpaid-reward';
import { unpaidStatuses } from '../../domain/withdrawal/withdrawal-life-cycle';
import type { WithdrawalStatus } from '../../domain/withdrawal/withdrawal-state';
import { findUnpaidRewards } from './sql-unpaid-rewards';
import { toVoucherState } from './sql-voucher-repository';
import type { WalletPlatform } from './wallet-database';

const MAX_ESCROWS = 100;

interface Balance {
  readonly id: string;
  readonly kind: 'wallet' | 'escrow' | 'withdrawal';
  readonly role: string;
  readonly amount: bigint;
}

export function sqlOverviewQueries(
  { database, region: { currency } }: WalletPlatform,
  ports: WalletPorts,
): OverviewQueries {
  const { holders, debts, payees, trade } = ports;
  const money = (amount: bigint): Money => Money.of(amount, currency);
  const sumOf = (balances: readonly Balance[]): Money =>
    money(balances.reduce((sum, { amount }) => sum + amount, 0n));
  const findBalances = (accountId: AccountId): Promise<Balance[]> => database.query`
    SELECT id, kind, owner_role AS role, amount FROM wallet.balance
    WHERE owner_id = ${accountId}::uuid AND amount > 0 ORDER BY id DESC`;

  return {
    async getMoneyOverview({ accountId }) {
      found((await holders.find([accountId]))[0], { en: 'account', zh: '账号' });
      const rewards = await findUnpaidRewards(database, ports, accountId);
      const balances = await findBalances(accountId);
      const ofKind = (kind: Balance['kind']): Balance[] =>
        balances.filter((it) => it.kind === kind);
      const escrows = ofKind('escrow')
        .slice(0, MAX_ESCROWS)
        .map(({ id, amount }) => ({
          orderId: id.replace('escrow:', '') as OrderId,
          amount: money(amount),
        }));
      const vouchers = await database.client.voucher.findMany({
        where: { accountId, status: 'requested' },
        orderBy: { id: 'desc' },
      });
      const nameOf = await trade.namesOf([...escrows, ...rewards].map(({ orderId }) => orderId));
      const holdOn = await findHolds(ports, [accountId]);
      return {
        balances: walletRoles.map((role) => ({
          role,
          available: sumOf(ofKind('wallet').filter((it) => it.role === role)),
        })),
        inEscrow: sumOf(ofKind('escrow')),
        beingWithdrawn: sumOf(ofKind('withdrawal')),
        pending: pendingOf(rewards, currency),
        owed: (await debts.of(accountId)).state.owed,
        heldBy: holdOn(accountId),
        payee: (await payees.find(accountId))?.masked() ?? null,
        escrows: escrows.map((it) => ({ ...it, ...nameOf(it.orderId) })),
        rewards: rewards.map((it) => ({ ...it, ...nameOf(it.orderId) })),
        vouchers: vouchers
          .map(toVoucherState)
          .map(({ id, kind, direction, amount, createdAt }) => ({
            id,
            kind,
            direction,
            amount,
            createdAt,
          })),
      };
    },

    async getWithdrawalTotals() {
      const rows = await database.query<{ status: string; count: number; total: bigint }[]>`
        SELECT status, count(*)::int AS count, sum(amount)::bigint AS total
        FROM wallet.withdrawal WHERE status = ANY(${unpaidStatuses}::text[]) GROUP BY status`;
      const tally = (status: WithdrawalStatus): Tally => {
        const { count = 0, total = 0n } = rows.find((it) => it.status === status) ?? {};
        return { count, total: money(total) };
      };
      return { requested: tally('requested'), approved: tally('approved'), sent: tally('sent') };
    },
  };
}
