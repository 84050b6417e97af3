import { type EventContract, walletEvents } from '@tandian/contracts';
import { grouped, listOf, type Rows, settleAll, Table } from '@tandian/database';
import { type ContractTable, type EventRecord, toEventRecord } from '@tandian/events';
import { byId, Money, newId } from '@tandian/kernel';
import type { Ledger, LedgerEvent } from '../../domain/ledger/ledger';
import type { LedgerAccount } from '../../domain/ledger/ledger-account';
import type { Credit, Posting } from '../../domain/ledger/posting';
import type { WalletPlatform } from './wallet-database';

const contracts: ContractTable<LedgerEvent, object> = {
  Forfeited: walletEvents.forfeited,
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
 *
 * `followCredit` is called, in the posting's transaction, for money that reaches the wallet of a debtor
 * or of a deleted account.
 */
export function sqlLedger(
  { database, outbox, clock, region }: WalletPlatform,
  followCredit: (credit: Credit) => Promise<void>,
): Ledger {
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
    await balances.insertMissing([...byId(rows).values()]);
    const locked = await balances.lock(rows.map(({ id }) => id));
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

  /** Must run after the wallets are locked. Whoever makes a debt grow, or notes a deletion, locks them too. */
  async function findWatched(credits: readonly Credit[]): Promise<Set<string>> {
    if (credits.length === 0) return new Set();
    const ids = listOf(credits.map(({ holder }) => holder.accountId));
    const rows = await database.query<{ id: string }[]>`
      SELECT id FROM wallet.debt WHERE id = ANY(${ids}) AND owed > 0
      UNION ALL SELECT id FROM wallet.former_holder WHERE id = ANY(${ids})`;
    return new Set(rows.map(({ id }) => id));
  }

  /** Answers each booking with its credits that are to be followed up. */
  const book = grouped<Booking, Credit[]>(database, async (bookings) => {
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
    if (fresh.length === 0) return bookings.map(() => []);
    await assertCovered(fresh.map(({ posting }) => posting));
    const entries = fresh.flatMap(({ id, posting }) =>
      posting.entries.map(({ account, amount }) => ({ id, account: account.name, amount })),
    );
    await database.execute`
      INSERT INTO wallet.entry (posting_id, account, amount, posted_at)
      SELECT *, ${postedAt}::timestamptz
      FROM json_to_recordset(${JSON.stringify(entries)}::json) AS (id uuid, account text, amount bigint)`;
    const [watched] = await settleAll([
      findWatched(fresh.flatMap(({ posting }) => posting.credits())),
      outbox.append(fresh.flatMap(({ record }) => record ?? [])),
    ]);
    return bookings.map(({ id, posting }) =>
      written.has(id)
        ? posting.credits().filter(({ holder }) => watched.has(holder.accountId))
        : [],
    );
  });

  return {
    post: (posting, event) =>
      database.transaction(async () => {
        const record =
          event &&
          toEventRecord(
            contracts[event.type] as EventContract<LedgerEvent>,
            event.type === 'Forfeited' ? event.accountId : event.orderId,
            event,
          );
        for (const credit of await book({ id: newId(), posting, record }))
          await followCredit(credit);
      }),

    hasEntry: async ({ name }, kind) =>
      (await database.client.entry.findFirst({ where: { account: name, posting: { kind } } })) !==
      null,

    whileLocked: (accounts, work) =>
      database.transaction(async () => {
        await lock(accounts);
        return work();
      }),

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
