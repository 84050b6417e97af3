import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let influencer, near, middle, far;
const idsAt = async (query) => (await influencer.all(`/offers?${query}`, 1)).map(({ id }) => id);

beforeAll(async () => {
  const merchant = await market.merchant();
  const offerAt = async (details, terms) =>
    (await market.offer({ merchant, store: await market.store(merchant, details), ...terms })).order
      .id;
  far = await offerAt(
    {
      city: '上海市',
      category: 'beauty',
      location: { lat: 31.2304, lng: 121.4737, system: 'wgs84' },
    },
    { title: 'Nail Art 美甲体验', reward: cny(30_000) },
  );
  near = await offerAt({}, { title: '招牌片儿川试吃', reward: cny(5000) });
  middle = await offerAt(
    { location: { lat: 30.28, lng: 120.18, system: 'bd09' } },
    { title: '四人火锅', platform: 'xiaohongshu', contentType: 'post' },
  );
  influencer = await market.influencer();
});

describe('the feed', () => {
  it('sorts by distance, reward or recency', async () => {
    expect(await idsAt('lat=30.2561&lng=120.1652&system=gcj02')).toEqual([near, middle, far]);
    expect(await idsAt('lat=31.2&lng=121.5')).toEqual([far, middle, near]);
    expect(await idsAt('sort=reward')).toEqual([far, middle, near]);
    expect(await idsAt('')).toEqual([middle, near, far]);
    expect(await codeOf(influencer.get('/offers?sort=distance'))).toBe('location_required');
    expect(await codeOf(influencer.get('/offers?lat=30'))).toBe('half_a_location');
  });

  it('filters by city, category, platform and words', async () => {
    expect(await idsAt('city=上海')).toEqual([far]);
    expect(await idsAt('category=food')).toEqual([middle, near]);
    expect(await idsAt('platform=xiaohongshu')).toEqual([middle]);
    expect(await idsAt('q=片儿')).toEqual([near]);
    expect(await idsAt('q=美甲 nail')).toEqual([far]);
    expect(await idsAt('q=%25')).toEqual([]);
    expect(await influencer.get('/cities')).toMatchObject([
      { name: '杭州', offers: 2 },
      { name: '上海市', offers: 1 },
    ]);
  });

  it('says of each offer whether I qualify, and why not', async () => {
    expect(await influencer.get('/offers')).toMatchObject([
      {
        eligible: false,
        reasons: [{ code: 'no_channel', message: 'An approved channel on Xiaohongshu is needed.' }],
        actions: [],
      },
      { eligible: true, reasons: [], actions: ['claim'], slotsLeft: 3 },
      { eligible: true },
    ]);
  });
});

describe('finding influencers', () => {
  const profiles = [
    [900_000, { nickname: '外地大号', city: '北京' }],
    [800_000, { nickname: '本地宠物', city: '西安市', interests: ['pets'] }],
    [700_000, { nickname: '本地美食', city: '西安', interests: ['food'] }],
    [750_000, { nickname: '本地被屏蔽', city: '西安', interests: ['food'] }],
    [610_000, { nickname: '外地甲' }],
    [620_000, { nickname: '外地乙' }],
    [600_000, { nickname: '外地丙' }],
    [599_999, { nickname: '粉丝不足', city: '西安', interests: ['food'] }],
  ];
  let people, offer;
  beforeAll(async () => {
    people = await Promise.all(
      profiles.map(([followers, profile]) => market.influencer({ followers, profile })),
    );
    const merchant = await market.merchant();
    await merchant.post(`/influencers/${people[3].id}/block`);
    offer = await market.offer({
      merchant,
      store: await market.store(merchant, { city: '西安' }),
      slots: 1,
      minFollowers: 600_000,
    });
  });

  it('tells the five best matches per slot, of those who qualify', async () => {
    const told = await Promise.all(
      people.map(async (it) => (await it.told()).includes('offer_matched')),
    );
    expect(told).toEqual([true, true, true, false, true, true, false, false]);
  });

  it('lets a merchant search by place, interest, reach and name', async () => {
    const namesAt = async (query) =>
      (await offer.merchant.all(`/influencers?${query}`, 2)).map(({ nickname }) => nickname).sort();
    expect(await namesAt('city=西安&category=food&minFollowers=600000')).toEqual([
      '本地美食',
      '本地被屏蔽',
    ]);
    expect(await namesAt('q=大号&platform=douyin')).toEqual(['外地大号']);
    expect(await namesAt('platform=youtube')).toEqual([]);
  });

  it('lets a merchant invite someone once', async () => {
    const invite = () =>
      offer.merchant.post(`/orders/${offer.order.id}/invitations`, { influencerId: people[6].id });
    await invite();
    expect(await codeOf(invite())).toBe('already_invited');
    await market.settle();
    expect(await people[6].get('/offers?invited=true')).toMatchObject([
      { id: offer.order.id, invited: true },
    ]);
    expect((await people[6].told()).filter((kind) => kind === 'offer_invited')).toHaveLength(1);
  });
});
