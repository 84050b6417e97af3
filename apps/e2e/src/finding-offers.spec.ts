import { codeOf } from './support/client';
import { startInProcess, useMarketplace } from './support/in-process';

const market = useMarketplace({ withWorker: false });
const idsOf = (offers) => offers.map(({ id }) => id);

describe('the feed', () => {
  it('can be narrowed to what I could claim now', async () => {
    const influencer = await market.influencer({ followers: 5000 });
    const fits = await market.offer({ minFollowers: 5000 });
    const { merchant, store } = fits;
    await market.offer({ merchant, store, minFollowers: 5001 });
    await market.offer({ merchant, store, platform: 'xiaohongshu' });
    await market.task('claimed', { merchant, store, slots: 1 });
    await market.task('claimed', { merchant, store, influencer });
    const ownShop = await market.offer();
    await ownShop.merchant.post(`/stores/${ownShop.store.id}/clerks`, { phone: influencer.phone });

    const all = await influencer.all('/offers');
    expect(idsOf(all.filter(({ actions }) => actions.includes('claim')))).toEqual([fits.order.id]);
    expect(idsOf(await influencer.all('/offers?eligible=true', 1))).toEqual([fits.order.id]);
    expect(await (await market.signIn('influencer')).all('/offers?eligible=true')).toEqual([]);
  });

  it('can be narrowed to my favourites', async () => {
    const [influencer, other] = [await market.influencer(), await market.influencer()];
    const path = `/offers/${(await market.offer()).order.id}`;
    await influencer.put(`${path}/favourite`);
    await influencer.put(`${path}/favourite`);
    expect(await influencer.get('/offers?favourite=true')).toMatchObject([{ favourite: true }]);
    expect((await other.get(path)).favourite).toBe(false);
    await influencer.delete(`${path}/favourite`);
    expect(await influencer.get('/offers?favourite=true')).toEqual([]);
  });
});

describe('public offers', () => {
  it('are the open ones, for anyone, with nothing personal', async () => {
    const { merchant, order } = await market.offer({ title: '雲記公開試吃' });
    const anyone = market.anonymous.influencer;
    const [listed] = await anyone.get('/public/offers?q=云记&lat=30.25&lng=120.16');
    expect(listed).toMatchObject({
      id: order.id,
      perk: '两碗面',
      distanceMetres: expect.any(Number),
    });
    expect(JSON.stringify(await anyone.get(`/public/offers/${order.id}`))).not.toMatch(
      new RegExp(`${merchant.id}|88001234|eligible|taskId|fee\\w*":`),
    );
    await merchant.post(`/orders/${order.id}/close`);
    await market.settle();
    expect(await codeOf(anyone.get(`/public/offers/${order.id}`))).toBe('not_found');
    expect(await anyone.get('/public/offers?q=云记')).toEqual([]);
  });

  it('can be turned off', async () => {
    const closed = await startInProcess({
      environment: { TANDIAN_RULES: '{"publicOffers": false}' },
      withWorker: false,
    });
    try {
      const { order } = await closed.offer();
      for (const path of ['/public/offers', `/public/offers/${order.id}`])
        expect(await codeOf(closed.anonymous.influencer.get(path))).toBe('not_found');
    } finally {
      await closed.stop();
    }
  });
});
