import { useMarketplace } from './support/in-process';
import { WEST_LAKE } from './support/marketplace';

// No worker: the order in which events are handled is part of what is tested.
const market = useMarketplace({ withWorker: false });

async function changeStore({ merchant, store }, changes) {
  await merchant.patch(`/stores/${store.id}`, changes);
  await market.admin.post(`/stores/${store.id}/approve`);
}
const runDeadlinesAfter = async (hours) => {
  await market.app.platform.clock.advance(hours);
  await market.app.jobs
    .find(({ name }) => name === 'task.deadlines')
    .run(market.app.platform.logger);
};

it('charges for abandoning after check-in as for expiring, and tells the merchant', async () => {
  const { influencer, merchant, path } = await market.task('visited');
  await influencer.post(`${path}/abandon`);
  await market.settle();
  expect(await influencer.credit()).toBe(85);
  expect(await merchant.told()).toContain('left_after_visit');
});

describe('those who have claimed', () => {
  const closeStore = ({ merchant, store }) => merchant.post(`/stores/${store.id}/close`);
  const mishaps = [
    ['the store closes', 'store_unavailable', closeStore],
    [
      'the store closes after its order has',
      'store_unavailable',
      async (offer) => {
        await offer.merchant.post(`/orders/${offer.order.id}/close`);
        await market.settle();
        await closeStore(offer);
      },
    ],
    [
      'the store is suspended',
      'store_unavailable',
      ({ store }) => market.admin.post(`/stores/${store.id}/suspend`, { note: '停业整顿' }),
    ],
    [
      'the store moves',
      'store_moved',
      (offer) => changeStore(offer, { address: '新街1号', location: { ...WEST_LAKE, lat: 30.4 } }),
    ],
    [
      'the store changes hands',
      'store_changed_hands',
      async ({ merchant, store }) => {
        const buyer = await market.merchant();
        const { id } = await merchant.post('/transfers', { storeId: store.id, phone: buyer.phone });
        await buyer.post(`/transfers/${id}/accept`);
        await market.admin.post(`/transfers/${id}/approve`);
      },
    ],
    [
      'staff close the order',
      'order_stopped',
      ({ order }) => market.admin.post(`/orders/${order.id}/close`, { note: '违法广告' }),
    ],
  ];

  it.each(mishaps)(
    'are told when %s, and give up or expire for free',
    async (_what, notice, happen) => {
      const offer = await market.offer();
      const [quitter, waiter] = [
        await market.task('claimed', { offer }),
        await market.task('claimed', { offer }),
      ];
      await happen(offer);
      await market.advance(2);
      await quitter.influencer.post(`${quitter.path}/abandon`);
      await market.advance(7 * 24);

      expect((await waiter.influencer.get(waiter.path)).status).toBe('expired');
      for (const { influencer } of [quitter, waiter]) {
        expect(await influencer.credit()).toBe(100);
        expect((await influencer.told()).filter((kind) => kind === notice)).toEqual([notice]);
      }
    },
  );

  it('get their credit back when the task expired before the news of the closure came', async () => {
    const scene = await market.task('claimed');
    await market.settle();
    await closeStore(scene);
    await runDeadlinesAfter(7 * 24);
    await market.settle();
    expect(await scene.influencer.credit()).toBe(100);
  });

  it('get their credit back when they gave up while staff reviewed the move', async () => {
    const { influencer, merchant, store, path } = await market.task('claimed');
    await market.advance(2);
    await merchant.patch(`/stores/${store.id}`, { address: '新街2号' });
    await market.settle();
    await influencer.post(`${path}/abandon`);
    await market.admin.post(`/stores/${store.id}/approve`);
    await market.settle();
    expect(await influencer.credit()).toBe(100);
  });

  it('are not excused by a new name, or by the merchant closing the order', async () => {
    const scene = await market.task('claimed');
    await changeStore(scene, { name: '新招牌' });
    await scene.merchant.post(`/orders/${scene.order.id}/close`);
    await market.advance(7 * 24);
    expect(await scene.influencer.credit()).toBe(85);
  });
});

it("shows a store's new name and address on running tasks, and not on those that had ended", async () => {
  const ended = await market.task('completed');
  const running = await market.task('claimed', { offer: ended });
  await changeStore(ended, { name: '改名后的店', address: '新街2号' });
  await market.settle();

  expect((await running.influencer.get(running.path)).store).toMatchObject({
    name: '改名后的店',
    address: '新街2号',
  });
  expect((await ended.influencer.get(ended.path)).store).toEqual(ended.task.store);
});

it('gives one credit in whichever order a completion and a later penalty are handled', async () => {
  const credits = [];
  for (const heldBack of ['task.completed', 'task.ended']) {
    const good = await market.task('approved');
    const bad = await market.task('visited', { influencer: good.influencer });
    await market.advance(2);
    await good.merchant.post(`${good.path}/accept`);
    await bad.influencer.post(`${bad.path}/abandon`);

    await market.app.inbox.route();
    const setDue = (time) =>
      market.sql(
        `UPDATE platform.inbox SET due_at = $1 FROM platform.event WHERE id = event_id AND type = $2 AND status = 'pending'`,
        [time, heldBack],
      );
    await setDue('infinity');
    await market.settle();
    await setDue('epoch');
    await market.settle();
    credits.push(await good.influencer.credit());
  }
  expect(credits[0]).toBe(credits[1]);
  expect(credits[0]).toBe(85);
});
