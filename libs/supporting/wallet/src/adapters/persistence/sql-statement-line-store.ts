import { listOf, type Rows } from '@tandian/database';
import { Money, type TopUpId } from '@tandian/kernel';
import { postingsDueOn } from '../../domain/provider-statement/match-top-up';
import type { ProviderStatementState } from '../../domain/provider-statement/provider-statement';
import type { MovementKind, StatedMovement } from '../../domain/provider-statement/statement-line';
import type { StatementLineStore } from '../../domain/provider-statement/statement-line-store';
import { findTopUpsPosted, withBookedMovements } from './sql-booked-movements';
import type { WalletPlatform } from './wallet-database';

const LINES_AT_ONCE = 1000;

type Row = Pick<Rows.StatementLine, 'kind' | 'reference' | 'currency' | 'amount' | 'isPending'>;

const toMovement = ({ kind, reference, currency, amount, isPending }: Row): StatedMovement => ({
  kind: kind as MovementKind,
  reference,
  amount: Money.of(amount, currency),
  isPending,
});

export function sqlStatementLineStore({ database }: WalletPlatform): StatementLineStore {
  /** By top-up: the lines of this statement and of the provider's earlier ones. */
  async function findStated(
    { provider, date }: ProviderStatementState,
    ids: readonly TopUpId[],
  ): Promise<Map<string, StatedMovement[]>> {
    const rows = await database.query<(Row & { topUpId: string })[]>`
      SELECT top_up_id AS "topUpId", kind, reference, currency, amount, is_pending AS "isPending"
      FROM wallet.statement_line AS line
      WHERE top_up_id = ANY(${listOf(ids)}) AND reading = (
        SELECT reading FROM wallet.provider_statement WHERE id = line.statement_id AND provider = ${provider} AND date <= ${date}
      ) ORDER BY statement_id, position`;
    const stated = new Map(ids.map((id): [string, StatedMovement[]] => [id, []]));
    for (const row of rows) stated.get(row.topUpId)?.push(toMovement(row));
    return stated;
  }

  return {
    async append({ id, provider, attempts }, linesBefore, lines) {
      const records = lines.flatMap(({ movement }, index) =>
        movement ? { ...movement, ...movement.amount, position: linesBefore + index } : [],
      );
      if (records.length === 0) return;
      await database.execute`
        INSERT INTO wallet.statement_line (statement_id, reading, position, kind, reference, currency, amount, is_pending, top_up_id)
        SELECT ${id}::uuid, ${attempts}::int, position, kind, reference, currency, amount, "isPending", coalesce(
          (SELECT id FROM wallet.top_up WHERE id = line."topUpId" AND provider = ${provider}),
          (SELECT id FROM wallet.top_up WHERE reference = line."paymentReference" AND provider = ${provider} LIMIT 1)
        ) FROM json_to_recordset(${JSON.stringify(records)}::json) AS line (
          position int, kind text, reference text, currency text, amount bigint, "isPending" boolean, "topUpId" uuid, "paymentReference" text
        )`;
    },

    async discardUnused({ id, attempts }) {
      await database.execute`
        DELETE FROM wallet.statement_line WHERE statement_id = ${id}::uuid AND reading <= ${attempts}
          AND reading IS DISTINCT FROM (SELECT reading FROM wallet.provider_statement WHERE id = ${id}::uuid)`;
    },

    async *unknownIn({ id, reading, lineCount }) {
      for (let start = 0; start < lineCount; start += LINES_AT_ONCE) {
        const rows = await database.query<Row[]>`
          SELECT kind, reference, currency, amount, is_pending AS "isPending" FROM wallet.statement_line
          WHERE statement_id = ${id}::uuid AND reading = ${reading} AND position >= ${start} AND position < ${start + LINES_AT_ONCE}
            AND top_up_id IS NULL ORDER BY position`;
        yield rows.map(toMovement);
      }
    },

    async *historiesFor(statement) {
      const { id, provider, reading } = statement;
      const ids = new Set(await findTopUpsPosted(database, provider, postingsDueOn(statement)));
      const listed = await database.query<{ id: TopUpId }[]>`
        SELECT DISTINCT top_up_id AS id FROM wallet.statement_line
        WHERE statement_id = ${id}::uuid AND reading = ${reading} AND top_up_id IS NOT NULL`;
      for (const row of listed.splice(0)) ids.add(row.id);

      for await (const some of withBookedMovements(database, [...ids].sort())) {
        const stated = await findStated(
          statement,
          some.map(({ topUp }) => topUp.id),
        );
        yield some.map((it) => ({ ...it, stated: stated.get(it.topUp.id) ?? [] }));
      }
    },
  };
}
