import { runWhatIsDue } from '@tandian/composition';
import { aChain } from './support/chain';
import { codeOf, race, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny, WEST_LAKE } from './support/marketplace';

// No worker: events are delivered when a test says so.
const market = useMarketplace({ withWorker: false });

const ordersOf = ({ merchant }, { id }) => merchant.all(`/orders?campaignId=${id}`);
const statusesOf = async (chain, campaign) =>
  (await ordersOf(chain, campaign)).map((it) => it.status);
const runJob = (name) =>
  runWhatIsDue(
    market.app,
    market.app.jobs.filter((job) => job.name === name),
  );

it('is quoted, paid, reviewed, closed and reported as one', async () => {
  const chain = await aChain(market);
  const { merchant } = chain;
  const quote = await merchant.post('/quotes', { slots: 3, reward: cny(10_000), stores: 3 });
  const campaign = await chain.paid();
  expect(campaign).toMatchObject({
    total: quote.total,
    status: 'in_review',
    orders: { in_review: 3 },
  });
  expect(quote.total).toEqual(cny(99_000));

  const waiting = (await market.admin.all('/review-queues/orders')).filter(({ id }) =>
    campaign.orderIds.includes(id),
  );
  expect(waiting).toMatchObject([{ detail: `${chain.stores[0].name} +2` }]);
  await market.admin.post(`/orders/${waiting[0].id}/approve`);
  await market.settle();
  await market.task('completed', { offer: chain.offerAt(campaign, 1) });
  expect(await merchant.get(`/campaigns/${campaign.id}/progress`)).toMatchObject({
    slots: 9,
    slotsLeft: 8,
    spent: cny(11_000),
  });

  await merchant.post(`/campaigns/${campaign.id}/close`);
  await market.settle();
  expect(await merchant.get('/campaigns')).toMatchObject([
    { status: 'completed', settledSlots: 1, refundedSlots: 8, actions: [] },
  ]);
  expect(await merchant.balance()).toEqual([88_000, 0]);
  expect((await merchant.told()).filter((kind) => /^(order|campaign)_/.test(kind))).toEqual([
    'campaign_opened',
  ]);
  expect(await merchant.get('/orders?inCampaign=false')).toEqual([]);
  expect(await codeOf((await market.merchant()).get(`/campaigns/${campaign.id}/progress`))).toBe(
    'not_found',
  );
});

describe('paying', () => {
  it('takes nothing when the balance covers only some, and pays once when asked twice at once', async () => {
    const chain = await aChain(market);
    const { merchant } = chain;
    const campaign = await chain.draft();
    const pay = () => merchant.post(`/campaigns/${campaign.id}/pay`);
    await market.topUp(merchant, 98_999);
    expect(await refusalOf(pay())).toMatchObject({
      status: 409,
      code: 'insufficient_funds',
      detail: expect.stringContaining('¥990'),
    });
    expect(await merchant.balance()).toEqual([98_999, 0]);
    expect(await codeOf(merchant.post(`/orders/${campaign.orderIds[0]}/pay`))).toBe(
      'part_of_campaign',
    );

    await market.topUp(merchant, 99_001);
    await race([pay(), pay()]);
    await market.settle();
    expect(await merchant.balance()).toEqual([99_000, 99_000]);
    expect(await statusesOf(chain, campaign)).toEqual(Array(3).fill('in_review'));
  });

  describe('when the process dies between the wallet’s commit and the orders’', () => {
    async function interrupted() {
      const chain = await aChain(market);
      const campaign = await chain.draft();
      await market.topUp(chain.merchant, 99_000);
      await market.sql(
        `ALTER TABLE "order"."order" ADD CONSTRAINT dies CHECK (paid_at IS NULL OR id <> '${campaign.orderIds[2]}')`,
      );
      const by = { party: 'merchant', accountId: chain.merchant.id };
      await expect(market.app.order.payCampaign({ campaignId: campaign.id, by })).rejects.toThrow(
        'dies',
      );
      await market.sql('ALTER TABLE "order"."order" DROP CONSTRAINT dies');
      expect(await chain.merchant.balance()).toEqual([0, 99_000]);
      expect(await statusesOf(chain, campaign)).toEqual(Array(3).fill('draft'));
      return { chain, campaign };
    }

    it('pays all orders', async () => {
      const { chain, campaign } = await interrupted();
      await market.settle();
      expect(await statusesOf(chain, campaign)).toEqual(Array(3).fill('in_review'));
    });

    it('gives everything back if the stores were changed meanwhile', async () => {
      const { chain, campaign } = await interrupted();
      const storeIds = [...campaign.storeIds.slice(1), (await market.store(chain.merchant)).id];
      const edited = await chain.merchant.patch(`/campaigns/${campaign.id}`, { storeIds });
      await market.settle();
      expect(edited).toMatchObject({ storeIds, orders: { draft: 3 } });
      expect(await chain.merchant.balance()).toEqual([99_000, 0]);
      expect(await chain.merchant.post(`/campaigns/${campaign.id}/pay`)).toMatchObject({
        orders: { in_review: 3 },
      });
    });
  });

  it('follows a top-up that the merchant has left to make', async () => {
    const chain = await aChain(market, 2);
    const { id, total } = await chain.draft();
    const topUp = await chain.merchant.post('/top-ups', { amount: total });
    expect(
      await chain.merchant.post(`/campaigns/${id}/pay-after-top-up`, {
        topUpId: topUp.id,
        expectedTotal: total,
      }),
    ).toMatchObject({ awaitedTopUpId: topUp.id });
    await chain.merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
    await runJob('order.planned-payments');
    expect(await statusesOf(chain, { id })).toEqual(['in_review', 'in_review']);
  });
});

it('is refunded and told of once when staff reject it', async () => {
  const chain = await aChain(market, 2);
  const { orderIds } = await chain.paid();
  await market.admin.post(`/orders/${orderIds[1]}/reject`, { reason: 'misleading' });
  await market.settle();
  expect(await chain.merchant.balance()).toEqual([66_000, 0]);
  expect((await chain.merchant.told()).filter((kind) => kind.endsWith('rejected'))).toEqual([
    'campaign_rejected',
  ]);
});

describe('for influencers', () => {
  it('appears once in the feed, with its nearest store that has a slot, and is announced once', async () => {
    const [chain, influencer] = [
      await aChain(market),
      await market.influencer({ profile: { city: '杭州' } }),
    ];
    const { id, orderIds } = await chain.open({ slots: 1 });
    const north = `lat=${WEST_LAKE.lat + 0.02}&lng=${WEST_LAKE.lng}&system=gcj02`;
    const shown = async (path, client = influencer) =>
      (await client.all(path, 1))
        .filter(({ campaign }) => campaign?.id === id)
        .map((it) => orderIds.indexOf(it.id));

    expect(await shown(`/offers?${north}`)).toEqual([2]);
    expect(await shown(`/offers?${north}&sort=reward&eligible=true`)).toEqual([2]);
    expect(await shown(`/public/offers?${north}`, market.anonymous.influencer)).toEqual([2]);
    expect(await shown('/offers')).toEqual([0]);
    expect(await shown(`/offers?q=${encodeURIComponent(chain.stores[1].name)}`)).toEqual([1]);
    expect(await shown(`/offers?${north}&campaignId=${id}`)).toEqual([2, 1, 0]);
    await (await market.influencer()).post(`/offers/${orderIds[2]}/claim`);
    expect(await shown(`/offers?${north}`)).toEqual([1]);
    expect((await influencer.told()).filter((kind) => kind === 'offer_matched')).toHaveLength(1);
  });

  it('gives one person no more stores than the limit, however quickly they claim', async () => {
    const [chain, influencer] = [await aChain(market, 4), await market.influencer()];
    const { id, orderIds } = await chain.open({ maxPerInfluencer: 2 });
    expect(await race(orderIds.map((it) => influencer.post(`/offers/${it}/claim`)))).toEqual({
      ok: 2,
      not_eligible: 2,
    });
    const others = (await influencer.all(`/offers?campaignId=${id}`)).filter(
      ({ taskId }) => !taskId,
    );
    expect(others.map(({ reasons }) => reasons[0].code)).toEqual(
      Array(2).fill('too_many_branches'),
    );
  });
});

it('picks and accepts in bulk, and says which were refused', async () => {
  const chain = await aChain(market, 2);
  const { merchant } = chain;
  const campaign = await chain.open({ slots: 1, selection: 'merchant_picks' });
  const ids = [];
  for (const index of [0, 0, 1])
    ids.push((await market.task('applied', { offer: chain.offerAt(campaign, index) })).task.id);
  const picked = await merchant.post('/tasks/pick', { ids });
  expect(picked.map(({ status, code }) => status ?? code)).toEqual([
    'claimed',
    'offer_full',
    'claimed',
  ]);
  expect(await merchant.get(`/tasks?campaignId=${campaign.id}&status=claimed`)).toHaveLength(2);

  const { task } = await market.task('approved', { merchant, store: chain.stores[0] });
  const accepted = await merchant.post('/tasks/accept', { ids: [ids[0], task.id] });
  expect(accepted.map(({ status, code }) => status ?? code)).toEqual([
    'illegal_transition',
    'completed',
  ]);
});

it('can be extended, and tells the merchant once of its end', async () => {
  const chain = await aChain(market, 2);
  const { id, orderIds } = await chain.open({ claimBy: await market.inDays(2) });
  const claimBy = await market.inDays(4);
  await chain.merchant.post(`/campaigns/${id}/extend`, { claimBy });
  const pass = async (hours) => (
    await market.app.platform.clock.advance(hours),
    runJob('order.deadlines')
  );

  await pass(3.5 * 24);
  expect(await market.anonymous.influencer.get(`/public/offers/${orderIds[1]}`)).toMatchObject({
    status: 'open',
    claimBy,
  });
  await pass(24);
  expect((await chain.merchant.told()).filter((kind) => /^(order|campaign)_/.test(kind))).toEqual([
    'campaign_opened',
    'campaign_due',
    'campaign_closed',
  ]);
  expect(await chain.merchant.balance()).toEqual([66_000, 0]);
});
