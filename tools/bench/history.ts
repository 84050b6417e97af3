import { FEE, REWARD } from './originals';
import { OFFERS_PER_MERCHANT, type Scene, sqlIdOf } from './scene';

export const TASKS_PER_OFFER = 10;

/** One more than a round number, so that every influencer has tasks in every status. */
export const influencersFor = (offers: number): number => offers / 5 + 1;

/**
 * A month of trade: open offers with half of their slots taken. Of 25 tasks, one is claimed, one waits
 * for review, and the rest are completed and paid.
 */
export async function addHistory(scene: Scene, offers: number): Promise<void> {
  const { deployment, originals } = scene;
  if ((await scene.countOf('task', 'task.task')) > 0) return;
  const tasks = offers * TASKS_PER_OFFER;
  await scene.addInfluencers(influencersFor(offers));
  await scene.addOffers(offers, 2 * TASKS_PER_OFFER);
  await scene.indexForSearch();

  const order = sqlIdOf('order', `i / ${TASKS_PER_OFFER}`);
  const influencer = sqlIdOf('influencer', `i % ${influencersFor(offers)}`);
  const time = `now() - (${tasks} - i)::float8 / ${tasks} * interval '30 days'`;
  const those = (condition: string): string =>
    `(SELECT i FROM generate_series(0, ${tasks - 1}) AS i WHERE i % 25 ${condition}) AS numbers`;
  const completed = those('> 1');
  const keyed = (column: string): string =>
    `CASE WHEN original.${column} IS NOT NULL THEN 'sha256:' || md5(i::text) END`;
  for (const [original, from] of [
    [originals.completed, completed],
    [originals.claimed, those('= 0')],
    [originals.submitted, those('= 1')],
  ] as const) {
    await scene.copy('task.task', original, from, {
      id: sqlIdOf('task'),
      offer_id: order,
      store_id: sqlIdOf('store', `i / ${TASKS_PER_OFFER}`),
      merchant_id: sqlIdOf('merchant', `i / ${TASKS_PER_OFFER * OFFERS_PER_MERCHANT}`),
      influencer_id: influencer,
      profile_key: `'douyin:profile:copy' || i % ${influencersFor(offers)}`,
      check_in_code: `lpad(i::text, 8, '0')`,
      post_key: keyed('post_key'),
      pasted_key: keyed('pasted_key'),
      waiting_since: `CASE WHEN original.queue IS NOT NULL THEN ${time} END`,
      created_at: time,
    });
  }

  await scene.withoutTriggers(`
    CREATE TEMPORARY TABLE paid ON COMMIT DROP AS
    SELECT i, ${order} AS order_id, ${influencer} AS influencer_id, ${time} AS at,
      row_number() OVER (PARTITION BY i / ${TASKS_PER_OFFER} ORDER BY i) AS of_order,
      row_number() OVER (PARTITION BY i % ${influencersFor(offers)} ORDER BY i) AS of_influencer
    FROM ${completed} ORDER BY i;

    INSERT INTO wallet.posting (id, key, kind, currency, order_id, task_id, posted_at)
    SELECT ${sqlIdOf('settlement')}, 'slot_settlement:' || ${sqlIdOf('task')}, 'slot_settlement', 'CNY',
      order_id, ${sqlIdOf('task')}, at FROM paid;
    INSERT INTO wallet.entry (posting_id, account, amount, balance_after, posted_at)
    SELECT ${sqlIdOf('settlement')}, side.*, at FROM paid, LATERAL (VALUES
      ('escrow:' || order_id, -${REWARD + FEE}, (${2 * TASKS_PER_OFFER} - of_order) * ${REWARD + FEE}),
      ('wallet:influencer:' || influencer_id, ${REWARD}, of_influencer * ${REWARD}),
      ('platform:fees', ${FEE}, NULL)
    ) AS side;
    INSERT INTO wallet.balance (id, kind, owner_id, owner_role, amount)
    SELECT 'wallet:influencer:' || influencer_id, 'wallet', influencer_id, 'influencer', count(*) * ${REWARD}
    FROM paid GROUP BY influencer_id;

    CREATE TEMPORARY TABLE settled ON COMMIT DROP AS
    SELECT order_id, count(*) AS slots, max(at) AS at FROM paid GROUP BY order_id;
    UPDATE wallet.balance SET amount = amount - slots * ${REWARD + FEE} FROM settled WHERE id = 'escrow:' || order_id;
    UPDATE "order"."order" SET settled_slots = settled.slots FROM settled WHERE id = order_id;
    UPDATE task.offer SET taken = ${TASKS_PER_OFFER} FROM settled WHERE id = order_id;
    INSERT INTO reporting.figure (subject, date, metric, value)
    SELECT order_id, at::date, metric.* FROM settled,
      LATERAL (VALUES ('posts', slots), ('rewards', slots * ${REWARD}), ('fees', slots * ${FEE})) AS metric;

    INSERT INTO task.standing (id, credit, running_tasks, completed_tasks, ratings, rating_total, closed, inherited_from)
    SELECT influencer_id, 90, count(*) FILTER (WHERE running), count(*) FILTER (WHERE NOT running), 0, 0, false, '{}'
    FROM task.task GROUP BY influencer_id ON CONFLICT DO NOTHING`);
  await deployment.sql('VACUUM ANALYZE');
  await deployment.sql('CHECKPOINT');
}
