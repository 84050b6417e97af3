import type { Deposit, SpendingFacade } from '@tandian/contracts';
import { type AccountId, Money } from '@tandian/kernel';
import { escrowOf, platformAccounts, walletOf } from '../../domain/ledger/ledger-account';
import { toTopUpState } from '../persistence/sql-top-up-repository';
import type { WalletPlatform } from '../persistence/wallet-database';

type Sums<Name extends string> = Record<Name, bigint>;

const walletNameOf = (accountId: AccountId): string =>
  walletOf({ accountId, role: 'merchant' }).name;

export function spendingFacade({ database, region }: WalletPlatform): SpendingFacade {
  const money = (amount: bigint | number): Money => Money.of(amount, region.currency);

  async function findTopUp(merchantId: AccountId, id: string): Promise<Deposit | null> {
    const row = await database.client.topUp.findFirst({ where: { id, merchantId } });
    if (!row?.paidAt) return null;
    const { provider: method, reference, amount, refunded, chargedBack } = toTopUpState(row);
    return { method, reference, amount, reversed: refunded.plus(chargedBack), paidAt: row.paidAt };
  }

  async function findBankTransfer(accountId: AccountId, id: string): Promise<Deposit | null> {
    const kind = 'bank_transfer';
    const voucher = await database.client.voucher.findFirst({ where: { id, accountId, kind } });
    const posting =
      voucher && (await database.client.posting.findFirst({ where: { sourceId: id, kind } }));
    if (!voucher || !posting) return null;
    const { reference, amount } = voucher;
    return {
      method: kind,
      reference,
      amount: money(amount),
      reversed: money(0),
      paidAt: posting.postedAt,
    };
  }

  return {
    // One statement, so that money which moves meanwhile is counted once.
    async getSpending(merchantId) {
      const [sums] = await database.query<Sums<'intoOrders' | 'inEscrow' | 'unpaid'>[]>`
        SELECT
          (SELECT coalesce(-sum(amount), 0) FROM wallet.entry JOIN wallet.posting ON posting.id = posting_id
            WHERE account = ${walletNameOf(merchantId)} AND order_id IS NOT NULL)::bigint AS "intoOrders",
          (SELECT coalesce(sum(amount), 0) FROM wallet.balance
            WHERE owner_id = ${merchantId}::uuid AND kind = 'escrow' AND amount > 0)::bigint AS "inEscrow",
          (SELECT coalesce(sum(owed + written_off), 0) FROM wallet.debt WHERE id = ${merchantId}::uuid)::bigint AS unpaid`;
      const { intoOrders = 0, inEscrow = 0, unpaid = 0 } = sums ?? {};
      return { spent: money(intoOrders).lessUpTo(money(inEscrow)), unpaid: money(unpaid) };
    },

    findDeposit: async (merchantId, id) =>
      (await findTopUp(merchantId, id)) ?? findBankTransfer(merchantId, id),

    async findOrderMoney(merchantId, orderId) {
      const escrow = escrowOf(orderId, merchantId).name;
      const [sums] = await database.query<
        (Sums<'paid' | 'rewards' | 'fees' | 'inEscrow'> & { paidAt: Date | null })[]
      >`
        SELECT max(posted_at) FILTER (WHERE account = ${escrow} AND amount > 0) AS "paidAt",
          coalesce(sum(amount) FILTER (WHERE account = ${escrow} AND amount > 0), 0)::bigint AS paid,
          coalesce(sum(amount) FILTER (WHERE account = ${escrow}), 0)::bigint AS "inEscrow",
          coalesce(sum(amount) FILTER (WHERE account LIKE 'wallet:influencer:%'), 0)::bigint AS rewards,
          coalesce(sum(amount) FILTER (WHERE account = ${platformAccounts.fees.name}), 0)::bigint AS fees
        FROM wallet.entry WHERE posting_id IN (SELECT posting_id FROM wallet.entry WHERE account = ${escrow})`;
      if (!sums?.paidAt) return null;
      const [paid, rewards] = [money(sums.paid), money(sums.rewards)];
      const [fees, inEscrow] = [money(sums.fees), money(sums.inEscrow)];
      const refunded = paid.lessUpTo(rewards.plus(fees).plus(inEscrow));
      return { paidAt: sums.paidAt, paid, rewards, fees, refunded, inEscrow };
    },
  };
}
