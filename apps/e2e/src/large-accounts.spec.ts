import { useMarketplace } from './support/in-process';

const market = useMarketplace({ withWorker: false });

it("erases a chain's tasks a bounded number at a time", async () => {
  const { merchant, task, path } = await market.task('completed', { slots: 1 });
  await merchant.post(`${path}/rate`, { stars: 5, comment: '秘密评语' });
  await market.settle();
  await market.sql(
    `INSERT INTO task.task SELECT (jsonb_populate_record(task, jsonb_build_object(
       'id', gen_random_uuid(), 'influencer_id', gen_random_uuid(), 'post_key', NULL, 'pasted_key', NULL
     ))).* FROM task.task, generate_series(1, 449) WHERE id = $1`,
    [task.id],
  );

  await merchant.delete('/me');
  await market.settle();

  const transactions = await market.sql(
    `SELECT count(*)::int AS tasks, count(rating_of_influencer ->> 'comment')::int AS comments
     FROM task.task WHERE merchant_id = $1 GROUP BY xmin::text ORDER BY tasks`,
    [merchant.id],
  );
  expect(transactions).toEqual([50, 200, 200].map((tasks) => ({ tasks, comments: 0 })));
});

it("shows a merchant's rating from a kept total, without reading their tasks", async () => {
  const first = await market.task('completed');
  const second = await market.task('completed', { offer: first });
  await first.influencer.post(`${first.path}/rate`, { stars: 5 });
  await second.influencer.post(`${second.path}/rate`, { stars: 2 });
  await market.sql('UPDATE task.task SET rating_of_merchant = NULL WHERE offer_id = $1', [
    first.order.id,
  ]);

  expect((await first.influencer.get(`/offers/${first.order.id}`)).merchantRating).toEqual({
    average: 3.5,
    count: 2,
  });
});
