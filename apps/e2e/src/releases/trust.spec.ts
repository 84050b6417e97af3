import { query } from '@tandian/host/testing';
import { join } from 'node:path';
import { startFromBackup } from './restore';

let market;
let rated;

/** Makes all completed tasks one influencer's, each rated by one merchant, and counted as release 0.1.0 counts. */
async function pileUpRatings(url) {
  const tasks = await query(
    url,
    `SELECT DISTINCT ON (offer_id) id, influencer_id, merchant_id FROM task.task WHERE status = 'completed' ORDER BY offer_id, id`,
  );
  rated = { ...tasks[0], ids: tasks.map(({ id }) => id).sort() };
  const { influencer_id: influencer, merchant_id: merchant, ids } = rated;
  await query(url, `UPDATE task.task SET rating_of_influencer = NULL`);
  await query(
    url,
    `UPDATE task.task SET influencer_id = $1, merchant_id = $2, rating_of_influencer = jsonb_build_object('comment', null, 'stars', CASE id WHEN $4 THEN 2 ELSE 5 END) WHERE id = ANY($3)`,
    [influencer, merchant, ids, ids.at(-1)],
  );
  await query(
    url,
    `UPDATE task.standing SET ratings = $2, rating_total = $2 * 5 - 3 WHERE id = $1`,
    [influencer, ids.length],
  );
}

beforeAll(async () => {
  market = await startFromBackup(
    join(__dirname, '../fixtures/releases/0.1.0/backup.tar.gz'),
    pileUpRatings,
  );
});
afterAll(() => market.stop());

describe('the upgrade from release 0.1.0', () => {
  it("counts only the newest of one merchant's ratings", async () => {
    expect(rated.ids.length).toBeGreaterThan(1);
    expect((await market.admin.get(`/tasks/${rated.id}`)).influencer.rating).toEqual({
      average: 2,
      count: 1,
    });
  });

  it('knows which admin added each member of staff', async () => {
    const staff = await market.sql(
      `SELECT id, granted_by::text[] AS admins FROM account.account WHERE roles && '{admin,reviewer,finance}'`,
    );
    const [first, added] = [
      staff.find(({ id }) => id === market.admin.id),
      staff.filter(({ id }) => id !== market.admin.id),
    ];
    expect(first.admins).toEqual([]);
    expect([...new Set(added.map(({ admins }) => String(admins)))]).toEqual([market.admin.id]);
  });

  it('gives the stored payees the fingerprints by which a shared one is found', async () => {
    const missing = () => market.sql('SELECT id FROM wallet.payee WHERE fingerprint IS NULL');
    expect(await missing()).not.toEqual([]);
    await market.advance(0.01);
    expect(await missing()).toEqual([]);
  });
});
