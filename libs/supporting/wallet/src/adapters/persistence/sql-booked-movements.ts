import { listOf } from '@tandian/database';
import { Money, type TopUpId } from '@tandian/kernel';
import { platformAccounts } from '../../domain/ledger/ledger-account';
import type { BookedMovement } from '../../domain/provider-statement/match-top-up';
import type { MovementKind } from '../../domain/provider-statement/statement-line';
import type { TopUpState } from '../../domain/top-up/top-up';
import { toTopUpState } from './sql-top-up-repository';
import type { WalletDatabase } from './wallet-database';

const TOP_UPS_AT_ONCE = 500;

export interface TopUpWithMovements {
  readonly topUp: TopUpState;
  readonly booked: BookedMovement[];
}

/** After the top-up's id, the key of a reversal has its cause, and that of a restoration its reference. */
function kindOf(key: string, { reversals }: TopUpState): MovementKind {
  const [posting, , about] = key.split(':');
  if (posting === 'top_up') return 'payment';
  if (posting === 'top_up_reversal') return about === 'refund' ? 'refund' : 'chargeback';
  const undone = reversals.find(({ reference }) => reference === about);
  return undone?.cause === 'refund' ? 'failed_refund' : 'won_chargeback';
}

/** The top-ups whose money moved at a provider in a span of time, by our ledger. */
export async function findTopUpsPosted(
  database: WalletDatabase,
  provider: string,
  { from, until }: { from: Date; until: Date },
): Promise<TopUpId[]> {
  const rows = await database.query<{ id: TopUpId }[]>`
    SELECT DISTINCT source_id AS id FROM wallet.entry JOIN wallet.posting ON posting.id = posting_id
    WHERE account = ${platformAccounts.receipts(provider).name} AND entry.posted_at >= ${from} AND entry.posted_at < ${until}
      AND kind IN ('top_up', 'top_up_reversal', 'top_up_restored')`;
  return rows.map(({ id }) => id);
}

/** These top-ups, a few at a time, each with all that the ledger has on its provider's account. */
export async function* withBookedMovements(
  database: WalletDatabase,
  ids: readonly TopUpId[],
): AsyncGenerator<TopUpWithMovements[]> {
  for (let start = 0; start < ids.length; start += TOP_UPS_AT_ONCE) {
    const some = ids.slice(start, start + TOP_UPS_AT_ONCE);
    const postings = await database.query<
      { id: string; key: string; amount: bigint; postedAt: Date }[]
    >`
      SELECT source_id AS id, key, posted_at AS "postedAt", (
        SELECT abs(amount) FROM wallet.entry WHERE posting_id = posting.id AND account LIKE 'platform:receipts:%'
      ) AS amount
      FROM wallet.posting WHERE source_id = ANY(${listOf(some)}) AND kind IN ('top_up', 'top_up_reversal', 'top_up_restored')`;
    const rows = await database.client.topUp.findMany({
      where: { id: { in: some } },
      orderBy: { id: 'asc' },
    });
    const found = new Map<string, TopUpWithMovements>(
      rows.map((row) => [row.id, { topUp: toTopUpState(row), booked: [] }]),
    );
    for (const { id, key, amount, postedAt } of postings) {
      const it = found.get(id);
      it?.booked.push({
        kind: kindOf(key, it.topUp),
        amount: Money.of(amount, it.topUp.amount.currency),
        postedAt,
      });
    }
    yield [...found.values()];
  }
}
