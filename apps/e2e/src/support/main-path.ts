import { cny, storeDetails } from './marketplace';

/** The whole job, from a merchant's paid order to an influencer's paid reward, with every balance on the way. */
export async function walkTheMainPath(market) {
  const { admin } = market;

  // A noodle shop's owner signs in by SMS code and enters the store. Staff approve it.
  const merchant = await market.signIn('merchant', '138 0013 8000');
  expect(await merchant.get('/me')).toMatchObject({ phone: '+8613800138000', roles: ['merchant'] });
  const store = await merchant.post('/stores', storeDetails({ name: '巷口面馆（湖滨店）' }));
  expect(store.status).toBe('in_review');
  expect((await admin.post(`/stores/${store.id}/approve`)).status).toBe('approved');

  // They top up ¥1,000.
  expect(await merchant.balance()).toEqual([0, 0]);
  await market.topUp(merchant, 100_000);
  expect(await merchant.balance()).toEqual([100_000, 0]);

  // They order three visits at ¥199.05. The fee of 10% is rounded half up, to ¥19.91.
  const order = await merchant.post(
    '/orders',
    await market.terms(store, { slots: 3, reward: cny(19_905) }),
  );
  expect(order).toMatchObject({ status: 'draft', fee: cny(1991), total: cny(65_688) });
  expect((await merchant.post(`/orders/${order.id}/pay`)).status).toBe('in_review');
  expect(await merchant.balance()).toEqual([34_312, 65_688]);
  expect((await admin.post(`/orders/${order.id}/approve`)).status).toBe('open');
  await market.settle();

  // An influencer has their channel approved, finds the offer nearby, and claims a slot.
  const influencer = await market.signIn('influencer', '+86 139-0013-9000');
  const channel = await influencer.post('/channels', {
    platform: 'douyin',
    profileUrl: 'https://www.douyin.com/user/MS4wLjABAAAAstory',
    followers: 12_000,
  });
  expect((await admin.post(`/channels/${channel.id}/approve`)).status).toBe('approved');
  const [offer] = await influencer.get('/offers?lat=30.2651&lng=120.1652&system=gcj02');
  expect(offer).toMatchObject({ id: order.id, slotsLeft: 3, eligible: true, reward: cny(19_905) });
  expect(offer.distanceMetres).toBeCloseTo(1000, -1);
  const task = await influencer.post(`/offers/${offer.id}/claim`);
  expect(task.status).toBe('claimed');
  expect((await influencer.get(`/offers/${offer.id}`)).slotsLeft).toBe(2);

  // They visit, publish, and paste what the app's Share button gave them.
  expect(await merchant.post('/check-ins', { code: task.checkInCode })).toMatchObject({
    id: task.id,
    status: 'visited',
  });
  const text =
    '5.12 看看我的作品 # 面馆 # 广告 https://www.douyin.com/video/7591814684395909280?from=share 复制后打开';
  expect(
    await influencer.post(`/tasks/${task.id}/content`, { text, labelledAsAd: true }),
  ).toMatchObject({ status: 'submitted', content: { postId: '7591814684395909280' } });

  // Staff approve the content. No money moves until the merchant accepts.
  expect((await admin.post(`/tasks/${task.id}/approve`)).status).toBe('approved');
  await market.settle();
  expect(await influencer.balance()).toEqual([0, 0]);
  expect((await merchant.post(`/tasks/${task.id}/accept`)).status).toBe('completed');
  await market.settle();
  expect(await influencer.balance()).toEqual([19_905, 0]);
  expect(await market.ledgerBalance('platform:fees')).toBe(1991);
  expect(await merchant.balance()).toEqual([34_312, 43_792]);

  // The merchant closes the order and gets the two unclaimed slots back, fees included.
  expect((await merchant.post(`/orders/${order.id}/close`)).status).toBe('closed');
  await market.settle();
  expect(await merchant.balance()).toEqual([78_104, 0]);
  expect(await merchant.get(`/orders/${order.id}`)).toMatchObject({
    status: 'completed',
    settledSlots: 1,
    refundedSlots: 2,
  });
  expect(await market.escrowOf(order)).toBe(0);
  expect(await influencer.get('/offers')).toEqual([]);

  // Every fen of the ¥1,000 is accounted for.
  expect(await influencer.balance()).toEqual([19_905, 0]);
  expect(await market.ledgerBalance('platform:fees')).toBe(100_000 - 78_104 - 19_905);
  await market.expectBalancedBooks();
  return { merchant, influencer };
}
