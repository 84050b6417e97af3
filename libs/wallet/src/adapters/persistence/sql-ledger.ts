import { type EventContract, walletEvents } from '@tandian/contracts';
import { byId, Money, newId } from '@tandian/kernel';
import {
  allEnded,
  type ContractTable,
  type EventRecord,
  groupedWrite,
  type Rows,
  Table,
  toEventRecord,
} from '@tandian/platform';
import type { EscrowEvent } from '../../domain/ledger/escrow';
import type { LedgerAccount } from '../../domain/ledger/ledger-account';
import type { Ledger, Posting } from '../../domain/ledger/posting';
import type { WalletPlatform } from './wallet-database';

const contracts: ContractTable<EscrowEvent, object> = {
  Funded: walletEvents.escrowFunded,
  FundingReturned: walletEvents.fundingReturned,
  SlotSettled: walletEvents.slotSettled,
  SlotsRefunded: walletEvents.slotsRefunded,
};

interface Booking {
  readonly id: string;
  readonly posting: Posting;
  readonly record: EventRecord | undefined;
}

/**
 * The database guards the same rules as `Posting`: triggers keep each balance equal to its entries,
 * refuse a posting that does not sum to zero, and let nothing be changed or deleted.
 */
export function sqlLedger({ database, outbox, clock, region }: WalletPlatform): Ledger {
  const balances = new Table<Rows.Balance>(database, 'wallet.balance', 'text');
  const postings = new Table<Rows.Posting>(database, 'wallet.posting');

  async function lock(accounts: readonly LedgerAccount[]): Promise<Map<string, Money>> {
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
    const [, locked] = await allEnded([
      balances.insertMissing([...byId(rows).values()]),
      balances.lock(rows.map(({ id }) => id)),
    ]);
    return new Map(locked.map(({ id, amount }) => [id, Money.of(amount, region.currency)]));
  }

  const nothing = Money.of(0, region.currency);

  /** In turn, each against the balances that those before it have left. */
  async function assertCovered(made: readonly Posting[]): Promise<void> {
    const balanceOf = await lock(made.flatMap(({ entries }) => entries.map((it) => it.account)));
    for (const posting of made) {
      posting.assertCovered(({ name }) => balanceOf.get(name) ?? nothing);
      for (const { account, amount } of posting.entries) {
        const before = balanceOf.get(account.name);
        if (before) balanceOf.set(account.name, Money.of(before.amount + amount, before.currency));
      }
    }
  }

  const book = groupedWrite(database, async (bookings: Booking[]) => {
    const postedAt = clock.now();
    // A repeat that races the first waits here for it, and then finds the key taken.
    const written = await postings.insertMissing(
      bookings.map(({ id, posting: { key, kind, currency, source } }) => ({
        id,
        key,
        kind,
        currency,
        postedAt,
        orderId: null,
        taskId: null,
        sourceId: null,
        ...source,
      })),
    );
    const fresh = bookings.filter(({ id }) => written.has(id));
    if (fresh.length === 0) return;
    await assertCovered(fresh.map(({ posting }) => posting));
    const entries = fresh.flatMap(({ id, posting }) =>
      posting.entries.map(({ account, amount }) => ({ id, account: account.name, amount })),
    );
    await database.execute`
      INSERT INTO wallet.entry (posting_id, account, amount, posted_at)
      SELECT *, ${postedAt}::timestamptz
      FROM json_to_recordset(${JSON.stringify(entries)}::json) AS (id uuid, account text, amount bigint)`;
    await outbox.append(fresh.flatMap(({ record }) => record ?? []));
  });

  return {
    post: (posting, event) =>
      database.transaction(() =>
        book({
          id: newId(),
          posting,
          record:
            event &&
            toEventRecord(
              contracts[event.type] as EventContract<EscrowEvent>,
              event.orderId,
              event,
            ),
        }),
      ),

    async amountPosted(key) {
      const { _sum } = await database.client.entry.aggregate({
        where: { posting: { key }, amount: { gt: 0 } },
        _sum: { amount: true },
      });
      return Money.of(_sum.amount ?? 0, region.currency);
    },

    withBalance: (account, work) =>
      database.transaction(async () => work((await lock([account])).get(account.name) ?? nothing)),
  };
}
