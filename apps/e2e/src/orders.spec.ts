import { Money } from '@tandian/kernel';
import { Metrics } from '@tandian/runtime';
import { walletContext } from '@tandian/wallet';
import { codeOf, race, refusalOf } from './support/client';
import { startInProcess, useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { cny, newPost, storeDetails } from './support/marketplace';

const market = useMarketplace();

const pay = ({ merchant, order }) => merchant.post(`/orders/${order.id}/pay`);
const reload = ({ merchant, order }) => merchant.get(`/orders/${order.id}`);

describe('a draft', () => {
  it('costs what its quote says: a reward of 1,005 fen has a fee of 101', async () => {
    const merchant = await market.merchant();
    expect(await merchant.post('/quotes', { slots: 2, reward: cny(1005) })).toEqual({
      slots: 2,
      reward: cny(1005),
      fee: cny(101),
      rewardTiers: [],
      total: cny(2212),
    });
    expect(await merchant.post('/quotes', { slots: 2, reward: cny(0) })).toMatchObject({
      fee: cny(100),
      total: cny(200),
    });
    expect((await market.draft({ merchant, slots: 2, reward: cny(1005) })).order.total).toEqual(
      cny(2212),
    );
  });

  it("needs an approved store of one's own", async () => {
    const [merchant, other] = [await market.merchant(), await market.merchant()];
    const unreviewed = await merchant.post('/stores', storeDetails());
    expect(await codeOf(merchant.post('/orders', await market.terms(unreviewed)))).toBe(
      'store_not_approved',
    );
    expect(
      await codeOf(merchant.post('/orders', await market.terms(await market.store(other)))),
    ).toBe('not_found');
  });

  it('names the field of the terms that is at fault', async () => {
    const terms = { perk: '', reward: cny(0) };
    const merchant = await market.merchant();
    const problem = await refusalOf(
      merchant.post('/orders', await market.terms(await market.store(merchant), terms)),
    );
    expect(problem).toMatchObject({ status: 422, errors: [{ path: 'perk' }] });
  });

  it('can be edited until it is paid, and copied at any time', async () => {
    const draft = await market.draft({ selection: 'merchant_picks' });
    const { merchant, order } = draft;
    expect(await merchant.patch(`/orders/${order.id}`, { slots: 2 })).toMatchObject({
      slots: 2,
      total: cny(22_000),
      perk: order.perk,
      selection: 'merchant_picks',
    });
    await pay(draft);

    expect(await refusalOf(merchant.patch(`/orders/${order.id}`, { slots: 1 }))).toMatchObject({
      status: 409,
      currentStatus: 'in_review',
    });
    const copy = await merchant.post(`/orders/${order.id}/copy`);
    expect(copy).toMatchObject({
      status: 'draft',
      slots: 2,
      title: order.title,
      actions: ['edit', 'pay', 'cancel', 'copy'],
    });
    expect(copy.id).not.toBe(order.id);
  });
});

describe('paying', () => {
  it('is refused, and takes nothing, when the balance is one fen short', async () => {
    const merchant = await market.merchant(32_999);
    const order = await merchant.post('/orders', await market.terms(await market.store(merchant)));

    expect(await refusalOf(pay({ merchant, order }))).toMatchObject({
      status: 409,
      code: 'insufficient_funds',
      available: cny(32_999),
      needed: cny(33_000),
    });
    expect(await merchant.balance()).toEqual([32_999, 0]);
    await market.topUp(merchant, 1);
    expect((await pay({ merchant, order })).status).toBe('in_review');
  });

  it('takes the money once, however often the button is pressed', async () => {
    const draft = await market.draft({ merchant: await market.merchant(500_000) });
    await race(Array.from({ length: 8 }, () => pay(draft)));
    await market.settle();
    expect(await draft.merchant.balance()).toEqual([500_000, 33_000]);
  });

  it('leaves the escrow equal to the terms that go to review, when the draft is edited meanwhile', async () => {
    const merchant = await market.merchant(10_000_000);
    const store = await market.store(merchant);
    for (let round = 0; round < 12; round += 1) {
      const draft = await market.draft({ merchant, store });
      const edit = () => merchant.patch(`/orders/${draft.order.id}`, { slots: 5 });
      await race([pay(draft), new Promise((resolve) => setTimeout(resolve, round)).then(edit)]);
      await market.settle();

      const { status, total } = await reload(draft);
      expect((await market.escrowOf(draft.order)) ?? 0).toBe(
        status === 'in_review' ? total.amount : 0,
      );
    }
  });

  it('gives the money back when the edit lands between the two commits', async () => {
    const draft = await market.draft({ merchant: await market.merchant(100_000) });
    const { merchant, order } = draft;
    // Holding the wallet stops the payment after it has read the draft and before it takes the money.
    const release = await holdLock(
      market,
      'SELECT FROM wallet.balance WHERE owner_id = $1 FOR UPDATE',
      [merchant.id],
    );
    const paying = refusalOf(pay(draft));
    await untilSomeoneWaits(market);
    await merchant.patch(`/orders/${order.id}`, { slots: 5 });
    await release();

    expect((await paying).code).toBe('order_changed');
    await market.settle();
    expect(await merchant.balance()).toEqual([133_000, 0]);
    await pay(draft);
    expect(await market.escrowOf(order)).toBe(55_000);
  });

  it('is finished by the event when the request dies after the money has moved', async () => {
    const draft = await market.draft();
    const wallet = walletContext(
      { ...market.app.platform, metrics: new Metrics() },
      market.app.rules,
      { providers: { payments: [] } },
    ).facade;
    await wallet.fundEscrow({
      orderId: draft.order.id,
      merchantId: draft.merchant.id,
      revision: 1,
      amount: Money.of(33_000, 'CNY'),
    });
    await market.settle();
    expect((await reload(draft)).status).toBe('in_review');
  });
});

describe('an order that does not open is refunded in full', () => {
  it.each([
    [
      'rejected',
      ({ order }) =>
        market.admin.post(`/orders/${order.id}/reject`, { reason: 'other', note: '描述不清' }),
    ],
    ['cancelled', ({ merchant, order }) => merchant.post(`/orders/${order.id}/cancel`)],
    [
      'cancelled',
      ({ store }) => market.admin.post(`/stores/${store.id}/suspend`, { note: '执照过期' }),
    ],
    ['cancelled', () => market.advance(25)],
  ])('when it is %s (%#)', async (status, end) => {
    const draft = await market.draft({ claimBy: await market.inDays(1) });
    await pay(draft);
    await end(draft);
    await market.settle();

    expect((await reload(draft)).status).toBe(status);
    expect(await draft.merchant.balance()).toEqual([33_000, 0]);
    expect(await refusalOf(market.admin.post(`/orders/${draft.order.id}/approve`))).toMatchObject({
      status: 409,
      currentStatus: status,
    });
  });
});

describe('an open order', () => {
  it.each([
    ['staff', ({ order }) => market.admin.post(`/orders/${order.id}/close`)],
    [
      'store_suspended',
      ({ store }) => market.admin.post(`/stores/${store.id}/suspend`, { note: '执照过期' }),
    ],
    ['store_closed', ({ merchant, store }) => merchant.post(`/stores/${store.id}/close`)],
    ['claim_by_passed', () => market.advance(25)],
  ])(
    'closes for the cause %s, refunds its free slots, and lets its task finish',
    async (endCause, end) => {
      const scene = await market.task('approved', { claimBy: await market.inDays(1) });
      await end(scene);
      await market.settle();
      expect(await reload(scene)).toMatchObject({ status: 'closed', endCause, refundedSlots: 2 });
      expect(await scene.merchant.balance()).toEqual([22_000, 11_000]);

      await scene.merchant.post(`${scene.path}/accept`);
      await market.settle();
      expect((await reload(scene)).status).toBe('completed');
      expect(await market.escrowOf(scene.order)).toBe(0);
    },
  );

  it('refunds each slot once when close, suspension and claimBy coincide', async () => {
    const scene = await market.task('claimed', { slots: 5, claimBy: await market.inDays(1) });
    const { merchant, order, store } = scene;
    await market.app.platform.clock.advance(25);

    await race([
      merchant.post(`/orders/${order.id}/close`),
      market.admin.post(`/stores/${store.id}/suspend`, { note: '执照过期' }),
      market.advance(0),
      market.admin.post(`/orders/${order.id}/close`),
    ]);
    await market.settle();

    expect(await merchant.balance()).toEqual([44_000, 11_000]);
    expect(
      (await market.admin.get(`/timelines/${order.id}`)).filter(
        ({ type }) => type === 'order.closed',
      ),
    ).toHaveLength(1);
  });

  it('completes by itself when every slot has been earned', async () => {
    const scene = await market.task('completed', { slots: 1, reward: cny(0) });
    await market.settle();
    expect(await reload(scene)).toMatchObject({ status: 'completed', endCause: 'all_settled' });
    expect(await scene.influencer.balance()).toEqual([0, 0]);
  });

  it('keeps its price and its tasks their terms when the rules change', async () => {
    const scene = await market.task('visited');
    const later = await startInProcess({
      environment: {
        ...market.environment,
        TANDIAN_RULES: '{"feeBasisPoints":2000,"daysToReview":1}',
      },
    });
    try {
      expect(
        (
          await scene.merchant
            .at(later.anonymous.merchant.baseUrl)
            .post('/quotes', { slots: 1, reward: cny(10_000) })
        ).fee,
      ).toEqual(cny(2000));
      const task = await scene.influencer
        .at(later.anonymous.influencer.baseUrl)
        .post(`${scene.path}/content`, { text: newPost(), labelledAsAd: true });
      expect(Date.parse(task.dueAt) - Date.parse(task.statusSince)).toBe(5 * 86_400_000);
      await later.admin.post(`${scene.path}/approve`);
      await scene.merchant.at(later.anonymous.merchant.baseUrl).post(`${scene.path}/accept`);
      await market.settle();
      expect(await scene.merchant.balance()).toEqual([0, 22_000]);
    } finally {
      await later.stop();
    }
  });
});
