import { codeOf, race, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { ADMIN } from './support/marketplace';
import { serveApp } from './support/processes';

const market = useMarketplace({ withWorker: false });

const influencers = (count) =>
  Promise.all(Array.from({ length: count }, () => market.influencer()));
const claim = (influencer, { order }) => influencer.post(`/offers/${order.id}/claim`);
const reasonsOf = async (call) => (await refusalOf(call)).reasons.map(({ code }) => code);

describe('claims at once, through two API processes', () => {
  let apis;
  beforeAll(async () => {
    const processes = await Promise.all(
      [1, 2].map(() => serveApp('influencer-api', market.environment)),
    );
    apis = processes.map(({ url }) => `${url}/api/influencer/v1`);
  });

  it('gives 200 influencers who claim 10 slots exactly 10 tasks', async () => {
    const offer = await market.offer({ slots: 10 });
    const crowd = await influencers(200);

    const outcome = await race(
      crowd.map((influencer, index) => claim(influencer.at(apis[index % 2]), offer)),
    );

    expect(outcome).toEqual({ ok: 10, offer_full: 190 });
    const tasks = await offer.merchant.all(`/tasks?orderId=${offer.order.id}`);
    expect(new Set(tasks.map(({ influencerId }) => influencerId)).size).toBe(10);
    expect(await offer.merchant.get(`/orders/${offer.order.id}/progress`)).toMatchObject({
      slotsLeft: 0,
      slotsTaken: 10,
      tasks: { claimed: 10 },
    });
  });

  it('lets an influencer with 4 running tasks win one of 6 offers', async () => {
    const influencer = await market.influencer();
    const { merchant, store } = await market.offer();
    const offers = [];
    for (let count = 0; count < 10; count += 1)
      offers.push(await market.offer({ merchant, store }));
    for (const offer of offers.slice(0, 4)) await claim(influencer, offer);

    const outcome = await race(
      offers.slice(4).map((offer, index) => claim(influencer.at(apis[index % 2]), offer)),
    );

    expect(outcome).toEqual({ ok: 1, not_eligible: 5 });
    expect(await influencer.get('/standing')).toMatchObject({ runningTasks: 5 });
    expect(
      await market.sql('SELECT sum(taken)::int AS taken FROM task.offer WHERE store_id = $1', [
        store.id,
      ]),
    ).toEqual([{ taken: 5 }]);
  });

  it('makes one task of one claim that is sent ten times', async () => {
    const [offer, influencer] = [await market.offer(), await market.influencer()];
    const tasks = await Promise.all(
      Array.from({ length: 10 }, (_, index) => claim(influencer.at(apis[index % 2]), offer)),
    );
    expect(new Set(tasks.map(({ id }) => id)).size).toBe(1);
    expect((await influencer.get(`/offers/${offer.order.id}`)).slotsLeft).toBe(2);
  });
});

describe('a claim', () => {
  it('gives a winner the same task after the offer has filled', async () => {
    const offer = await market.offer({ slots: 1 });
    const [winner, latecomer] = await influencers(2);
    const task = await claim(winner, offer);

    expect(await refusalOf(claim(latecomer, offer))).toMatchObject({
      status: 409,
      code: 'offer_full',
    });
    expect(await claim(winner, offer)).toEqual(task);
  });

  it('shares a commit with its neighbours, and still has its own request id and actor', async () => {
    const offer = await market.offer({ slots: 40 });
    const [unqualified, ...crowd] = [await market.signIn('influencer'), ...(await influencers(40))];

    const outcome = await race(
      [unqualified, ...crowd].map((it) =>
        it.post(`/offers/${offer.order.id}/claim`, undefined, { 'x-request-id': `by-${it.id}` }),
      ),
    );

    expect(outcome).toEqual({ ok: 40, not_eligible: 1 });
    const events = await market.sql(
      `SELECT xmin::text AS commit, correlation_id, actor_id, payload FROM platform.event WHERE type = 'task.claimed' AND payload ->> 'orderId' = $1`,
      [offer.order.id],
    );
    expect(events).toHaveLength(40);
    expect(new Set(events.map(({ commit }) => commit)).size).toBeLessThan(40);
    for (const { correlation_id, actor_id, payload } of events) {
      expect([correlation_id, actor_id]).toEqual([
        `by-${payload.influencerId}`,
        payload.influencerId,
      ]);
    }
  });

  it('is refused with every reason that applies, as the offer also shows', async () => {
    const offer = await market.offer({ minFollowers: 50_000 });
    const { token } = await market.anonymous.influencer.post('/accounts', {
      email: 'no-phone@test.example',
      password: ADMIN.password,
    });
    const newcomer = market.anonymous.influencer.as({ token });

    expect(await refusalOf(claim(newcomer, offer))).toMatchObject({
      status: 422,
      code: 'not_eligible',
      reasons: [{ code: 'no_phone' }, { code: 'no_channel' }],
    });
    const small = await market.influencer({ followers: 49_999 });
    expect(
      await small.get(`/offers/${offer.order.id}`, { 'accept-language': 'zh-CN' }),
    ).toMatchObject({
      eligible: false,
      actions: [],
      reasons: [{ code: 'too_few_followers', message: '粉丝数需达到 50000。' }],
    });
    expect((await claim(await market.influencer({ followers: 50_000 }), offer)).status).toBe(
      'claimed',
    );
  });

  it("is refused to the store's owner, its clerks, and whoever the merchant has blocked", async () => {
    const offer = await market.offer();
    const [clerk, blocked] = await influencers(2);
    await offer.merchant.post(`/stores/${offer.store.id}/clerks`, { phone: clerk.phone });
    await offer.merchant.post(`/influencers/${blocked.id}/block`);

    expect(
      await reasonsOf(claim(await market.influencer({ phone: offer.merchant.phone }), offer)),
    ).toEqual(['works_at_store']);
    expect(await reasonsOf(claim(clerk, offer))).toEqual(['works_at_store']);
    expect(await reasonsOf(claim(blocked, offer))).toEqual(['blocked']);
    expect(await offer.merchant.get('/blocked-influencers')).toMatchObject([
      { id: blocked.id, blocked: true },
    ]);

    await offer.merchant.post(`/influencers/${blocked.id}/unblock`);
    expect((await claim(blocked, offer)).status).toBe('claimed');
  });
});

describe('an abandoned task', () => {
  it('frees its slot for someone else, and not for the one who left', async () => {
    const { influencer, path, ...offer } = await market.task('claimed', { slots: 1 });

    expect((await influencer.post(`${path}/abandon`)).status).toBe('abandoned');
    expect(await refusalOf(influencer.post(`${path}/abandon`))).toMatchObject({
      status: 409,
      currentStatus: 'abandoned',
    });
    await market.settle();

    expect(await influencer.get('/standing')).toMatchObject({ credit: 100, runningTasks: 0 });
    expect(await reasonsOf(claim(influencer, offer))).toEqual(['earlier_task']);
    expect((await claim(await market.influencer(), offer)).status).toBe('claimed');
  });

  it('is refunded, and not offered again, when the order has closed', async () => {
    const { influencer, path, merchant, order } = await market.task('claimed');
    await merchant.post(`/orders/${order.id}/close`);
    await market.settle();
    expect(await merchant.balance()).toEqual([22_000, 11_000]);

    await influencer.post(`${path}/abandon`);
    await market.settle();

    expect(await merchant.balance()).toEqual([33_000, 0]);
    expect(await merchant.get(`/orders/${order.id}`)).toMatchObject({
      status: 'completed',
      settledSlots: 0,
      refundedSlots: 3,
    });
    expect(await codeOf(claim(await market.influencer(), { order }))).toBe('offer_closed');
  });
});

describe('where someone picks', () => {
  it('holds no slot for an application, and checks it again at the pick', async () => {
    const offer = await market.offer({ selection: 'merchant_picks', slots: 1 });
    const { merchant } = offer;
    const [first, second, third] = await influencers(3);
    const [a, b, c] = [
      await claim(first, offer),
      await claim(second, offer),
      await claim(third, offer),
    ];
    expect(a).toMatchObject({ status: 'applied', checkInCode: null });
    expect((await first.get(`/offers/${offer.order.id}`)).slotsLeft).toBe(1);
    expect(await merchant.get(`/tasks/${a.id}`)).toMatchObject({
      actions: ['pick', 'decline'],
      influencer: { credit: 100, channels: [{ followers: 20_000 }] },
    });
    expect(await codeOf(market.admin.post(`/tasks/${a.id}/pick`))).toBe('action_unavailable');

    await first.delete(`/channels/${first.channelId}`);
    expect(await reasonsOf(merchant.post(`/tasks/${a.id}/pick`))).toEqual(['no_channel']);
    expect(await race([b, c].map(({ id }) => merchant.post(`/tasks/${id}/pick`)))).toEqual({
      ok: 1,
      offer_full: 1,
    });
    expect((await merchant.post(`/tasks/${a.id}/decline`, { note: '下次合作' })).status).toBe(
      'declined',
    );
    await market.settle();

    expect(await first.get('/standing')).toMatchObject({ credit: 100, runningTasks: 0 });
    expect(await first.told()).toContain('application_ended');
    expect((await merchant.get(`/orders/${offer.order.id}/progress`)).tasks).toEqual({
      applied: 1,
      claimed: 1,
      declined: 1,
    });
  });

  it('leaves the pick to staff where the platform picks', async () => {
    const { influencer, merchant, path } = await market.task('applied', {
      selection: 'platform_picks',
    });
    expect(await codeOf(merchant.post(`${path}/pick`))).toBe('action_unavailable');

    await market.admin.post(`${path}/pick`);
    await market.settle();

    expect(await influencer.get(path)).toMatchObject({
      status: 'claimed',
      checkInCode: expect.stringMatching(/^\d{8}$/),
    });
    expect(await influencer.told()).toContain('application_picked');
  });

  it('lets an application lapse, at no cost, at the close or after five days', async () => {
    const closing = await market.task('applied', { selection: 'merchant_picks' });
    const waiting = await market.task('applied', { selection: 'merchant_picks' });

    await closing.merchant.post(`/orders/${closing.order.id}/close`);
    await market.settle();
    expect((await closing.influencer.get(closing.path)).status).toBe('expired');
    expect(await closing.merchant.balance()).toEqual([33_000, 0]);

    await market.advance(5 * 24);
    expect((await waiting.influencer.get(waiting.path)).status).toBe('expired');
    expect(await waiting.influencer.get('/standing')).toMatchObject({
      credit: 100,
      runningTasks: 0,
    });
  });
});
