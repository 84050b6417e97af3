import type { OrderFacade } from '@tandian/contracts';
import { idsWhere, Prisma } from '@tandian/database';
import { inBatches } from '@tandian/jobs';
import { addHours, byId, type OrderId } from '@tandian/kernel';
import type { Discrepancy } from '../../application/dto/books-dto';
import type { WalletRules } from '../../domain/wallet-rules';
import type { WalletPlatform } from '../persistence/wallet-database';

/** More than this of one kind means one fault many times over, and the rest would add nothing. */
const MAX_PER_CHECK = 100;

/** Each selects the `subject` that is wrong, with what was `expected` and what is `actual`. */
const checks = (unclearSince: Date): [Discrepancy['kind'], Prisma.Sql][] => [
  [
    'posting_unbalanced',
    Prisma.sql`
      SELECT key AS subject, 0 AS expected, sum(amount) AS actual
      FROM wallet.posting LEFT JOIN wallet.entry ON posting_id = posting.id
      GROUP BY posting.id HAVING sum(amount) IS DISTINCT FROM 0`,
  ],
  [
    'balance_mismatch',
    Prisma.sql`
      SELECT coalesce(account, id) AS subject, coalesce(total, 0) AS expected, amount AS actual
      FROM wallet.balance FULL JOIN (
        SELECT account, sum(amount) AS total FROM wallet.entry WHERE account NOT LIKE 'platform:%' GROUP BY account
      ) AS entered ON account = id
      WHERE coalesce(total, 0) IS DISTINCT FROM amount`,
  ],
  [
    'negative_balance',
    Prisma.sql`SELECT id AS subject, 0 AS expected, amount AS actual FROM wallet.balance WHERE amount < 0`,
  ],
  [
    'top_up_mismatch',
    Prisma.sql`
      SELECT coalesce(top_up.id, source_id) AS subject, expected, coalesce(received, 0) AS actual
      FROM wallet.top_up FULL JOIN (
        SELECT source_id, -sum(amount) AS received FROM wallet.posting JOIN wallet.entry ON posting_id = posting.id
        WHERE kind IN ('top_up', 'top_up_reversal', 'top_up_restored') AND account LIKE 'platform:receipts:%' GROUP BY source_id
      ) AS booked ON source_id = top_up.id,
      LATERAL (SELECT CASE WHEN status = 'paid' THEN amount - refunded - charged_back ELSE 0 END AS expected) AS due
      WHERE expected <> coalesce(received, 0)`,
  ],
  [
    'withdrawal_mismatch',
    Prisma.sql`
      SELECT withdrawal.id AS subject, expected, actual
      FROM wallet.withdrawal LEFT JOIN wallet.balance ON balance.id = 'withdrawal:' || withdrawal.id
      LEFT JOIN (
        SELECT source_id, sum(amount) AS paid FROM wallet.posting JOIN wallet.entry ON posting_id = posting.id
        WHERE account LIKE 'platform:payouts:%' GROUP BY source_id
      ) AS booked ON source_id = withdrawal.id,
      LATERAL (SELECT
        format('%s held, %s paid', (status IN ('requested', 'approved', 'sent'))::int * withdrawal.amount, (status = 'paid')::int * withdrawal.amount) AS expected,
        format('%s held, %s paid', coalesce(balance.amount, 0), coalesce(paid, 0)) AS actual
      ) AS figures
      WHERE expected <> actual`,
  ],
  [
    'debt_mismatch',
    Prisma.sql`
      SELECT coalesce(id, debtor) AS subject, coalesce(owed, 0) AS expected, coalesce(total, 0) AS actual
      FROM wallet.debt FULL JOIN (
        SELECT right(account, 36)::uuid AS debtor, -sum(amount) AS total
        FROM wallet.entry WHERE account LIKE 'platform:debts:%' GROUP BY account
      ) AS booked ON debtor = id
      WHERE coalesce(owed, 0) <> coalesce(total, 0)`,
  ],
  [
    'debt_beside_balance',
    Prisma.sql`
      SELECT balance.id AS subject, 0 AS expected, amount AS actual
      FROM wallet.debt JOIN wallet.balance ON owner_id = debt.id WHERE owed > 0 AND kind = 'wallet' AND amount > 0`,
  ],
  [
    'unreachable_money',
    Prisma.sql`
      SELECT balance.id AS subject, 0 AS expected, amount AS actual
      FROM wallet.former_holder JOIN wallet.balance ON owner_id = former_holder.id WHERE kind = 'wallet' AND amount > 0`,
  ],
  [
    'payout_unclear',
    Prisma.sql`
      SELECT id AS subject, 'paid or failed' AS expected, coalesce(last_error, 'sent') AS actual
      FROM wallet.withdrawal WHERE status = 'sent' AND method <> 'bank' AND sent_at <= ${unclearSince}`,
  ],
];

async function checkEscrows(
  { database, eventLog }: WalletPlatform,
  orders: OrderFacade,
): Promise<Discrepancy[]> {
  // The order counts a slot a moment after the wallet has paid it. That moment is no discrepancy.
  const inFlight = await eventLog.valuesInFlight('orderId');
  const wrong = new Map<string, Discrepancy>();

  async function compare(ids: OrderId[]): Promise<void> {
    const known = byId(await orders.findOrders(ids));
    const escrows = byId(
      await database.client.balance.findMany({
        where: { id: { in: ids.map((id) => `escrow:${id}`) } },
      }),
    );
    for (const id of ids.filter((it) => !inFlight.has(it))) {
      const expected = String(known.get(id)?.unsettled.amount ?? 0);
      const actual = String(escrows.get(`escrow:${id}`)?.amount ?? 0);
      if (expected !== actual && wrong.size < MAX_PER_CHECK)
        wrong.set(id, { kind: 'escrow_mismatch', subject: id, expected, actual });
    }
  }

  for await (const ids of inBatches((batch) => orders.findUnsettledIds(batch))) await compare(ids);
  for await (const names of inBatches((batch) =>
    idsWhere(database.client.balance, { kind: 'escrow', amount: { gt: 0 } }, batch),
  )) {
    await compare(names.map((name) => name.slice('escrow:'.length) as OrderId));
  }
  return [...wrong.values()];
}

/** Checks the books against themselves and against the orders, as of one instant. */
export const checkBooks = (
  platform: WalletPlatform,
  rules: WalletRules,
  orders: OrderFacade,
): Promise<Discrepancy[]> =>
  platform.database.snapshot(async () => {
    const discrepancies: Discrepancy[] = [];
    const unclearSince = addHours(platform.clock.now(), -rules.payoutUnclearHours);
    for (const [kind, check] of checks(unclearSince)) {
      const rows = await platform.database.query<Discrepancy[]>`
        SELECT ${kind}::text AS kind, subject::text, expected::text, coalesce(actual::text, 'nothing') AS actual
        FROM (${check}) AS wrong LIMIT ${MAX_PER_CHECK}`;
      discrepancies.push(...rows);
    }
    return [...discrepancies, ...(await checkEscrows(platform, orders))];
  });
