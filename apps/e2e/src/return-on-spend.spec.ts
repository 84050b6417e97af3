import { aChain } from './support/chain';
import { codeOf } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let chain, campaign, merchant, clerk, star, other;
const redeem = (by, { task }, bill, headers) =>
  by.post('/redemptions', { code: task.customerCode, bill: cny(bill) }, headers);

beforeAll(async () => {
  chain = await aChain(market, 2);
  ({ merchant } = chain);
  campaign = await chain.open({ customerOffer: '送小菜一份' });
  clerk = await market.signIn('merchant');
  await merchant.post(`/stores/${chain.stores[1].id}/clerks`, { phone: clerk.phone });
  const influencer = await market.influencer({ profile: { nickname: '小满' } });
  star = await market.task('completed', { offer: chain.offerAt(campaign, 0), influencer });
  other = await market.task('completed', { offer: chain.offerAt(campaign, 1) });
  await market.task('completed', { merchant, store: chain.stores[0] });
});

it('counts customers at any till of the campaign, once for a repeated request, and not after an undo', async () => {
  const key = { 'idempotency-key': 'one customer' };
  const first = await redeem(clerk, star, 8800, key);
  expect(first).toMatchObject({ nickname: '小满', customerOffer: '送小菜一份', actions: ['undo'] });
  expect((await redeem(clerk, star, 8800, key)).id).toBe(first.id);
  await redeem(merchant, star, 1200);
  await redeem(clerk, other, 5000);
  await clerk.post(`/redemptions/${(await redeem(clerk, other, 500_000)).id}/undo`);

  expect(await merchant.get(`/orders/${campaign.orderIds[0]}/progress`)).toMatchObject({
    redemptions: 2,
    revenue: cny(10_000),
  });
  expect(await merchant.get(`/campaigns/${campaign.id}/progress`)).toMatchObject({
    redemptions: 3,
    revenue: cny(15_000),
  });
  expect([
    (await clerk.get('/redemptions')).length,
    (await merchant.get('/redemptions')).length,
  ]).toEqual([3, 4]);
  expect(await codeOf(redeem(await market.merchant(), star, 100))).toBe('unknown_customer_code');
  await market.settle();
  expect(await star.influencer.balance()).toEqual([10_000, 0]);
});

it('has staff check results against a screenshot', async () => {
  const imageId = await uploadImage(star.influencer, 'evidence');
  await star.influencer.post(`${star.path}/report-results`, { views: 5000, imageIds: [imageId] });
  await other.influencer.post(`${other.path}/report-results`, { views: 70_000 });
  expect(await market.admin.get('/review-queues/results')).toMatchObject([{ id: star.task.id }]);
  const { submittedAt } = (await market.admin.get(star.path)).resultsProof;
  expect(await market.admin.post(`${star.path}/confirm-results`, { submittedAt })).toMatchObject({
    checkedResults: { views: 5000 },
  });
  expect((await merchant.send('get', `${star.path}/images/${imageId}`)).status).toBe(200);
  await market.settle();
  expect(await star.influencer.told()).toContain('results_confirmed');
});

it('keeps the figures apart by how they were obtained', async () => {
  expect(await merchant.get('/reports/return-on-spend')).toMatchObject({
    spend: cny(33_000),
    posts: 3,
    // The order that had no code is no part of the cost of a customer.
    countedAtTill: { customers: 3, revenue: cny(15_000), costPerCustomer: cny(7333) },
    checkedByStaff: { posts: 1, views: 5000 },
    selfReported: { posts: 2, views: 75_000 },
  });
  expect(await clerk.get('/reports/return-on-spend')).toMatchObject({
    posts: 0,
    countedAtTill: { customers: 0 },
  });
});

it('gives them by influencer, store and campaign, most customers first', async () => {
  const linesBy = async (by) =>
    (await merchant.all(`/reports/return-on-spend/lines?by=${by}`, 1)).map(
      ({ name, posts, countedAtTill }) => [
        name,
        posts,
        countedAtTill.customers,
        countedAtTill.costPerCustomer?.amount,
      ],
    );
  const [first, second] = chain.stores.map(({ name }) => name);
  expect(await linesBy('influencer')).toEqual([
    ['小满', 1, 2, 5500],
    [null, 1, 1, 11_000],
    [null, 1, 0, undefined],
  ]);
  expect(await linesBy('store')).toEqual([
    [first, 2, 2, 5500],
    [second, 1, 1, 11_000],
  ]);
  expect(await linesBy('campaign')).toEqual([
    ['招牌面试吃', 2, 3, 7333],
    [`招牌面试吃 · ${first}`, 1, 0, undefined],
  ]);
});
