import { codeOf } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

it('counts the influencers who would qualify, and those of them near the store', async () => {
  const merchant = await market.merchant();
  const store = await market.store(merchant);
  const people = [];
  for (const [followers, city] of [
    [900_000, 'Hangzhou'],
    [900_000, '北京'],
    [900_000, '杭州'],
    [1000, '杭州'],
  ])
    people.push(await market.influencer({ followers, profile: { city } }));
  await merchant.post(`/influencers/${people[2].id}/block`);
  expect(
    await merchant.post('/audience-counts', {
      platform: 'douyin',
      minFollowers: 800_000,
      storeIds: [store.id],
    }),
  ).toEqual({ total: 2, nearby: 1 });
});

it('pays each task its tier, and gives the rest back to the fen', async () => {
  const rewardTiers = [
    { minFollowers: 10_000, reward: cny(20_005) },
    { minFollowers: 50_000, reward: cny(30_005) },
  ];
  const offer = await market.offer({ slots: 4, rewardTiers });
  const { merchant, order } = offer;
  expect(order).toMatchObject({
    total: cny(4 * 33_006),
    rewardTiers: [{ fee: cny(2001) }, { fee: cny(3001) }],
  });

  for (const [followers, reward] of [
    [5000, 10_000],
    [20_000, 20_005],
    [80_000, 30_005],
  ]) {
    const influencer = await market.influencer({ followers });
    expect((await influencer.get(`/offers/${order.id}`)).ownReward).toEqual(cny(reward));
    await market.task('completed', { offer, influencer });
    await market.expectBalancedBooks();
    expect(await influencer.balance()).toEqual([reward, 0]);
  }
  const spent = 11_000 + 22_006 + 33_006;
  expect(await merchant.balance()).toEqual([3 * 33_006 - spent, 33_006]);

  await merchant.post(`/orders/${order.id}/close`);
  await market.settle();
  expect(await market.escrowOf(order)).toBe(0);
  expect((await merchant.get(`/orders/${order.id}/progress`)).spent).toEqual(cny(spent));
  expect((await merchant.get('/reports/summary')).totals).toMatchObject({
    spend: cny(spent),
    refunded: cny(4 * 33_006 - spent),
  });
  const found = await market.admin.get(`/search?q=${order.id.slice(-8)}`);
  expect(JSON.stringify(found)).toContain(`"amount":${4 * 33_006}`);
});

it('shows the merchant’s own reference images and tags to anyone who sees the offer', async () => {
  const merchant = await market.merchant();
  const store = await market.store(merchant);
  const referenceImageIds = [await uploadImage(merchant, 'reference')];
  const { order } = await market.offer({
    merchant,
    store,
    referenceImageIds,
    requiredTags: ['探店'],
  });
  const anyone = market.anonymous.influencer;
  expect(await anyone.get(`/public/offers/${order.id}`)).toMatchObject({
    referenceImageIds,
    requiredTags: ['#探店'],
  });
  expect((await anyone.send('get', `/images/${referenceImageIds[0]}`)).status).toBe(200);
  expect(await codeOf(market.draft({ referenceImageIds }))).toBe('unknown_image');
});

it('has the merchant review drafts where the order says so', async () => {
  const { merchant, influencer, path, task } = await market.task('visited', {
    draftReview: true,
    draftReviewer: 'merchant',
  });
  await influencer.post(`${path}/draft`, { text: '先拍门头' });
  await market.settle();
  expect(await merchant.told()).toContain('draft_to_review');
  expect((await market.admin.all('/review-queues/drafts')).map(({ id }) => id)).not.toContain(
    task.id,
  );
  await merchant.post(`${path}/request-draft-changes`, { reason: 'off_brief', note: '价格写错了' });
  await influencer.post(`${path}/draft`, { text: '先拍门头，一碗 18 元' });
  expect(await merchant.post(`${path}/approve-draft`)).toMatchObject({
    status: 'visited',
    draft: { approved: true, timesReturned: 1, returnsLeft: 1 },
  });
});
