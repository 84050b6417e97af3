import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { storeDetails } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let ann, bob, merchant, stores;
beforeAll(async () => {
  [ann, bob, merchant] = [
    await market.staff('reviewer'),
    await market.staff('reviewer'),
    await market.merchant(),
  ];
  stores = [await merchant.post('/stores', storeDetails())];
  await market.advance(2);
  for (let count = 0; count < 4; count += 1)
    stores.push(await merchant.post('/stores', storeDetails()));
});

const take = (reviewer, body) => reviewer.post('/review-queues/stores/take', body);

describe('a review queue', () => {
  it('is oldest first, with its count and waiting times', async () => {
    const queue = (await ann.get('/review-queues')).find((it) => it.queue === 'stores');
    expect(queue).toMatchObject({ count: 5, oldestSince: stores[0].createdAt });
    expect(queue.longestWaitSeconds).toBeGreaterThanOrEqual(7200);
    expect(await ann.all('/review-queues/stores', 2)).toMatchObject(
      stores.map(({ id, name }) => ({ id, title: name, takenBy: null })),
    );
    expect(await ann.post('/review-queues/disputes/take')).toBeNull();
  });

  it('gives two reviewers different items, and keeps each to its taker until the hold runs out', async () => {
    const [anns, bobs] = await Promise.all([take(ann), take(bob)]);
    expect([anns.id, bobs.id].sort()).toEqual([stores[0].id, stores[1].id]);
    expect(await codeOf(take(bob, { id: anns.id }))).toBe('taken_by_another');
    expect(await codeOf(bob.post(`/stores/${anns.id}/approve`))).toBe('taken_by_another');
    expect((await take(bob, { skip: [bobs.id] })).id).toBe(stores[2].id);

    await bob.post('/review-queues/stores/release', { id: bobs.id });
    expect((await take(ann, { id: bobs.id })).takenBy).toEqual({
      id: ann.id,
      name: ann.login.email,
    });
    await market.advance(10 / 60);
    expect((await take(bob, { id: anns.id })).takenBy.id).toBe(bob.id);
    await bob.post('/review-queues/stores/release', { id: anns.id });
  });

  it('takes decisions in bulk, each by itself', async () => {
    const ids = stores.map(({ id }) => id);
    await take(bob, { id: ids[2] });
    expect(await ann.post('/stores/reject', { ids: [ids[0]], reason: 'duplicate' })).toMatchObject([
      { status: 'rejected' },
    ]);
    const outcomes = await ann.post('/stores/approve', { ids: [...ids, merchant.id] });
    expect(outcomes.map(({ status, code }) => status ?? code)).toEqual([
      'illegal_transition',
      'approved',
      'taken_by_another',
      'approved',
      'approved',
      'not_found',
    ]);
    expect(await ann.get('/review-queues/stores')).toMatchObject([{ id: ids[2] }]);
  });
});

describe('the inbox', () => {
  it('words each notification in the language of its reader, and counts what is unread', async () => {
    const { influencer, task, store } = await market.task('completed');
    await market.settle();
    const rewardIn = async (language) =>
      (await influencer.get('/notifications', { 'accept-language': language })).find(
        ({ kind }) => kind === 'reward_paid',
      );
    const reward = await rewardIn('en');
    expect(reward).toMatchObject({
      status: 'unread',
      subject: { type: 'task', id: task.id },
      body: `“招牌面试吃 · ${store.name}” is done, and ¥100 is in your wallet.`,
    });
    expect((await rewardIn('zh')).body).toBe(`“招牌面试吃 · ${store.name}”已完成，¥100 已到账。`);
    expect((await influencer.told()).sort()).toEqual([
      'channel_approved',
      'checked_in',
      'content_approved',
      'reward_paid',
    ]);

    expect(await influencer.post(`/notifications/${reward.id}/read`)).toEqual({ unread: 3 });
    expect(await influencer.get('/notifications?status=read')).toMatchObject([{ id: reward.id }]);
    expect(
      await (await market.signIn('merchant', influencer.phone)).get('/notifications/unread-count'),
    ).toEqual({ unread: 0 });
    expect(await influencer.post('/notifications/read')).toEqual({ unread: 0 });
  });
});
