import { type Batch, during, Prisma, startOfDay } from '@tandian/database';
import { inBatches, type NightlyJob } from '@tandian/jobs';
import { shiftDate } from '@tandian/kernel';
import type { WalletPlatform } from '../persistence/wallet-database';

/**
 * Brings the month's statement up to date for each wallet that moved on the day. It reads the entries
 * anew each time, so that running a date again, or out of turn, gives the same figures.
 */
export const writeStatements = ({
  database,
  region: { timeZone },
}: WalletPlatform): NightlyJob => ({
  name: 'wallet.statements',
  async run(date) {
    const month = date.slice(0, 7);
    const findWallets = async ({ after, limit }: Batch): Promise<string[]> => {
      const rows = await database.query<{ id: string }[]>`
        SELECT id FROM wallet.balance WHERE kind = 'wallet' AND id > ${after ?? ''} AND EXISTS (
          SELECT FROM wallet.entry WHERE account = balance.id AND ${during(Prisma.sql`posted_at`, date, '1 day', timeZone)}
        ) ORDER BY id LIMIT ${limit}`;
      return rows.map(({ id }) => id);
    };
    const start = startOfDay(`${month}-01`, timeZone);
    let count = 0;
    for await (const wallets of inBatches(findWallets)) {
      count += await database.execute`
        INSERT INTO wallet.statement AS stored (account, month, through, opening, credits, debits)
        SELECT account, ${month}, ${date},
          coalesce(sum(amount) FILTER (WHERE posted_at < ${start}), 0),
          coalesce(sum(amount) FILTER (WHERE posted_at >= ${start} AND amount > 0), 0),
          coalesce(-sum(amount) FILTER (WHERE posted_at >= ${start} AND amount < 0), 0)
        FROM wallet.entry WHERE account = ANY(${wallets}::text[]) AND posted_at < ${startOfDay(shiftDate(date, 1), timeZone)}
        GROUP BY account
        ON CONFLICT (account, month) DO UPDATE SET
          through = excluded.through, opening = excluded.opening, credits = excluded.credits, debits = excluded.debits
        WHERE stored.through <= excluded.through`;
    }
    return { en: `${count} statements written`, zh: `已生成 ${count} 份月账单` };
  },
});
