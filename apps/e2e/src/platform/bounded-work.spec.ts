import { Prisma } from '@tandian/database';
import { purgePlatform } from '@tandian/jobs';
import { useMarketplace } from '../support/in-process';
import { holdLock, untilSomeoneWaits } from '../support/locks';

const market = useMarketplace({ withWorker: false });
const database = () => market.app.platform.database;

/** Prepared statements belong to a connection, so these run in one transaction. */
describe('prepared statements', () => {
  const prepared = (part) =>
    database().query`SELECT FROM pg_prepared_statements WHERE strpos(statement, ${part}) > 0`;

  it('do not multiply with the feed’s page sizes', async () => {
    const by = { party: 'influencer', accountId: (await market.influencer()).id };
    for (let count = 0; count < 3; count += 1) await market.offer();
    await database().transaction(async () => {
      for (let limit = 1; limit <= 100; limit += 1) {
        const page = await market.app.task.listOffers({ by, language: 'en', limit });
        expect([page.data.length, page.nextCursor !== null]).toEqual([
          Math.min(limit, 3),
          limit < 3,
        ]);
      }
      expect(await prepared('"sortKey"')).toHaveLength(3);
    });
  });

  it('are still made after any number of others', () =>
    database().transaction(async () => {
      for (let serial = 0; serial < 1100; serial += 1)
        await database().query`SELECT ${Prisma.raw(String(serial))}`;
      await database().query`SELECT 'latecomer'`;
      expect(await prepared('latecomer')).toHaveLength(1);
    }));
});

/** Runs `work` in a transaction, and counts the rows that PostgreSQL read from a table for it. */
function rowsRead(table, work) {
  const soFar = async () => {
    const [{ rows }] = await database().query`
      SELECT (seq_tup_read + idx_tup_fetch)::int AS rows
      FROM pg_stat_xact_user_tables WHERE relid = ${table}::regclass`;
    return rows;
  };
  return database().transaction(async () => {
    const before = await soFar();
    await work();
    return (await soFar()) - before;
  });
}

describe('rebuilding the reports', () => {
  it('reads each event once', async () => {
    await market.task('completed');
    await market.settle();
    const [{ count }] = await market.sql('SELECT count(*)::int FROM platform.event');
    const read = await rowsRead('platform.event', () => market.app.reporting.rebuildReports());
    expect(read).toBeGreaterThan(0);
    // The planner may itself look at the first and the last.
    expect(read).toBeLessThan(2 * count);
  });

  it('costs the events that come meanwhile no attempt', async () => {
    const merchant = await market.merchant();
    await market.settle();
    const release = await holdLock(market, 'LOCK TABLE reporting.platform_day');
    const rebuilding = market.admin.post('/reports/rebuild');
    await untilSomeoneWaits(market);
    await market.topUp(merchant, 700);
    await market.settle();
    const waiting = await market.sql(
      `UPDATE platform.inbox SET due_at = now() WHERE status <> 'handled' RETURNING subscriber, attempts`,
    );
    await release();
    await rebuilding;
    await market.settle();

    expect(waiting).toEqual([{ subscriber: 'reporting.count', attempts: 0 }]);
    const summary = await market.admin.get('/reports/summary');
    await market.admin.post('/reports/rebuild');
    expect(await market.admin.get('/reports/summary')).toEqual(summary);
  });
});

describe('purging the inbox', () => {
  it('does not read the records that it keeps', async () => {
    await market.task('completed');
    await market.settle();
    await market.sql(`UPDATE platform.inbox SET handled_at = now() - interval '8 days'
      WHERE ctid = (SELECT ctid FROM platform.inbox LIMIT 1)`);
    const read = await rowsRead('platform.inbox', async () =>
      expect((await purgePlatform(database()).run()).en).toMatch('1 inbox records deleted'),
    );
    expect(read).toBeLessThan(5);
  });
});

describe('a data download', () => {
  it('is on its way before the last of it has been read, and arrives whole', async () => {
    const { merchant } = await market.offer();
    await market.sql(
      `INSERT INTO notification.notification
       SELECT clone.* FROM notification.notification AS it, generate_series(1, 125) AS serial,
         jsonb_populate_record(it, jsonb_build_object('id', overlay(it.id::text PLACING lpad(serial::text, 4, '0') FROM 1))) AS clone
       WHERE it.account_id = $1`,
      [merchant.id],
    );
    const { records } = await merchant.get('/me/data');
    const ids = (list) => list.map(({ id }) => id).sort();
    expect(ids(records.notifications)).toEqual(ids(await merchant.all('/notifications')));

    // With enough orders to fill a chunk, and the notifications, which follow them, out of reach.
    for (let copies = 0; copies < 20; copies += 1)
      await merchant.post(`/orders/${records.orders[0].id}/copy`, {});
    const release = await holdLock(market, 'LOCK TABLE notification.notification');
    const response = await fetch(`${merchant.baseUrl}/me/data`, {
      headers: { authorization: `Bearer ${merchant.token}` },
    }).finally(release);

    expect(response.status).toBe(200);
    expect((await response.json()).data.records.orders).toHaveLength(21);
  });
});
