import { accountEvents } from '@tandian/contracts';
import { type Database, type DatabaseOf, Prisma, setLocally } from '@tandian/database';
import { EventLog, subscribe, type Subscription } from '@tandian/events';
import type { NightlyJob } from './nightly';

const ROWS_AT_ONCE = 5000;

/** Deletes the rows that meet a condition, a bounded batch at a time, and answers with how many. */
export async function purge(
  database: DatabaseOf,
  table: `${string}.${string}`,
  condition: Prisma.Sql,
): Promise<number> {
  const name = Prisma.raw(table);
  for (let total = 0; ;) {
    const count = await database.transaction(async () => {
      await setLocally(database, { preferIndexes: true });
      return database.execute`
      DELETE FROM ${name} WHERE ctid = ANY(ARRAY(SELECT ctid FROM ${name} WHERE ${condition} LIMIT ${ROWS_AT_ONCE}))`;
    });
    total += count;
    if (count < ROWS_AT_ONCE) return total;
  }
}

/** Only a pending inbox record lets an event through, so a handled one can go without risk. */
export const purgePlatform = (database: DatabaseOf): NightlyJob => ({
  name: 'platform.purge',
  async run() {
    const keys = await purge(
      database,
      'platform.idempotency_key',
      Prisma.sql`created_at < now() - interval '24 hours'`,
    );
    const records = await purge(
      database,
      'platform.inbox',
      Prisma.sql`handled_at < now() - interval '7 days'`,
    );
    return {
      en: `${keys} idempotency keys and ${records} inbox records deleted`,
      zh: `已删除 ${keys} 个幂等键和 ${records} 条事件投递记录`,
    };
  },
});

/** Stored answers and staff notes may quote a person, so they go when the account does. */
export const erasePlatformData = (database: Database): Subscription =>
  subscribe('platform.erase-person', accountEvents.deleted, async ({ accountId }) => {
    await database.client.idempotencyKey.deleteMany({ where: { accountId } });
    await new EventLog(database).eraseNotesAbout(accountId);
  });
