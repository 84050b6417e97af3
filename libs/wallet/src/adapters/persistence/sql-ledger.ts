import { type EventContract, walletEvents } from '@tandian/contracts';
import { byId, Money, newId } from '@tandian/kernel';
import { type ContractTable, type Rows, Table, toEventRecord } from '@tandian/platform';
import type { EscrowEvent } from '../../domain/ledger/escrow';
import type { LedgerAccount } from '../../domain/ledger/ledger-account';
import type { Ledger } from '../../domain/ledger/posting';
import type { WalletPlatform } from './wallet-database';

const contracts: ContractTable<EscrowEvent, object> = {
  Funded: walletEvents.escrowFunded,
  FundingReturned: walletEvents.fundingReturned,
  SlotSettled: walletEvents.slotSettled,
  SlotsRefunded: walletEvents.slotsRefunded,
};

/**
 * The database guards the same rules as `Posting`: triggers keep each balance equal to its entries,
 * refuse a posting that does not sum to zero, and let nothing be changed or deleted.
 */
export function sqlLedger({ database, outbox, clock, region }: WalletPlatform): Ledger {
  const balances = new Table<Rows.Balance>(database, 'wallet.balance', 'text');
  const postings = new Table<Rows.Posting>(database, 'wallet.posting');

  async function lock(
    accounts: readonly LedgerAccount[],
  ): Promise<(account: LedgerAccount) => Money> {
    const rows = accounts.flatMap((it) =>
      it.kind === 'platform'
        ? []
        : {
            id: it.name,
            kind: it.kind,
            ownerId: it.holder.accountId,
            ownerRole: it.holder.role,
            amount: 0n,
          },
    );
    await balances.insert(rows, 'skip');
    const locked = byId(await balances.lock(rows.map(({ id }) => id)));
    return ({ name }) => Money.of(locked.get(name)?.amount ?? 0, region.currency);
  }

  return {
    post: (posting, event) =>
      database.transaction(async () => {
        const { key, kind, currency, entries, source } = posting;
        const row = {
          id: newId(),
          key,
          kind,
          currency,
          orderId: null,
          taskId: null,
          sourceId: null,
          ...source,
          postedAt: clock.now(),
        };
        // A repeat that races the first waits here for it, and then finds the key taken.
        if ((await postings.insert([row], 'skip')) === 0) return;
        posting.assertCovered(await lock(entries.map(({ account }) => account)));
        await database.client.$executeRaw`
          INSERT INTO wallet.entry (posting_id, posted_at, account, amount)
          SELECT ${row.id}::uuid, ${row.postedAt}::timestamptz, *
          FROM unnest(${entries.map(({ account }) => account.name)}::text[], ${entries.map(({ amount }) => String(amount))}::bigint[])`;
        if (event)
          await outbox.append([
            toEventRecord(
              contracts[event.type] as EventContract<EscrowEvent>,
              event.orderId,
              event,
            ),
          ]);
      }),

    async amountPosted(key) {
      const { _sum } = await database.client.entry.aggregate({
        where: { posting: { key }, amount: { gt: 0 } },
        _sum: { amount: true },
      });
      return Money.of(_sum.amount ?? 0, region.currency);
    },

    withBalance: (account, work) =>
      database.transaction(async () => work((await lock([account]))(account))),
  };
}
