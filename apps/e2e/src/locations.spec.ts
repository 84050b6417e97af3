import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { storeDetails, WEST_LAKE } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

describe('a pasted location', () => {
  it('is read from a share text, and a store is entered with it', async () => {
    const merchant = await market.merchant();
    const { location } = await merchant.post('/locations/preview', {
      text: '巷口面馆，示例路18号 https://wb.amap.com/?q=30.2561%2C120.1652%2C面馆',
    });
    expect((await merchant.post('/stores', storeDetails({ location }))).location).toEqual(
      WEST_LAKE,
    );
  });

  it('is refused for a short link, with what to do instead', async () => {
    const merchant = await market.merchant();
    const body = { text: 'https://surl.amap.com/abc123' };
    expect(
      await refusalOf(merchant.post('/locations/preview', body, { 'accept-language': 'zh' })),
    ).toMatchObject({
      status: 422,
      code: 'short_map_link',
      errors: [{ path: 'text', message: expect.stringContaining('用浏览器打开') }],
    });
  });
});

describe('a doubtful location', () => {
  const doubtful = {
    city: '杭州',
    location: { lat: 31.2304, lng: 121.4737, system: 'wgs84' },
    locationAccuracyMetres: 2000,
  };
  const warnings = [{ code: 'far_from_city' }, { code: 'rough_location' }];

  it('is warned of, accepted, shown to staff, and put right by them', async () => {
    const merchant = await market.merchant();
    expect(await merchant.post('/locations/check', doubtful)).toMatchObject(warnings);
    const { id } = await merchant.post('/stores', storeDetails(doubtful));
    expect((await market.admin.get(`/stores/${id}`)).signals).toMatchObject(warnings);

    await market.admin.post(`/stores/${id}/move-pin`, { location: WEST_LAKE });
    const { signals, revision } = await market.admin.get(`/stores/${id}`);
    expect(signals).toEqual([]);
    await market.admin.post(`/stores/${id}/approve`, { revision });
    await market.settle();
    expect(await merchant.get(`/stores/${id}`)).toMatchObject({
      status: 'approved',
      location: WEST_LAKE,
    });
    expect(await market.admin.get(`/timelines/${id}`)).toMatchObject([
      { type: 'store.submitted' },
      { type: 'store.pin_moved', actor: { party: 'staff' } },
      { type: 'store.approved' },
    ]);
  });

  it("reaches an offer only once its change is approved, and then as staff's pin", async () => {
    const { merchant, store, order } = await market.offer();
    const influencer = await market.influencer();
    const shown = async () => (await influencer.get(`/offers/${order.id}`)).store.location;
    const location = { lat: 30.27, lng: 120.15, system: 'gcj02' };
    await merchant.patch(`/stores/${store.id}`, doubtful);
    expect((await market.admin.get(`/stores/${store.id}`)).signals).toMatchObject(warnings);
    await market.admin.post(`/stores/${store.id}/move-pin`, { location });
    await market.settle();
    expect(await shown()).toEqual(WEST_LAKE);
    await market.admin.post(`/stores/${store.id}/approve`);
    await market.settle();
    expect(await shown()).toEqual(location);
  });
});

describe('a store in review', () => {
  it('is corrected by its owner, and a reviewer who saw it before must look again', async () => {
    const merchant = await market.merchant();
    const { id } = await merchant.post('/stores', storeDetails());
    const { revision } = await market.admin.get(`/stores/${id}`);
    expect(await merchant.post(`/stores/${id}/correct`, { address: '示例路20号' })).toMatchObject({
      status: 'in_review',
      address: '示例路20号',
      actions: ['correct', 'close'],
    });
    expect(await codeOf(market.admin.post(`/stores/${id}/approve`, { revision }))).toBe(
      'store_changed',
    );
  });

  it('cannot be corrected into another store', async () => {
    const merchant = await market.merchant();
    const { name } = await market.store(merchant);
    const { id } = await merchant.post('/stores', storeDetails());
    expect(await codeOf(merchant.post(`/stores/${id}/correct`, { name }))).toBe('duplicate_store');
  });
});

it('has no search by address and no map until they are set up', async () => {
  const merchant = await market.merchant();
  expect((await merchant.get('/platform')).maps).toEqual({ addressSearch: null, tiles: null });
  expect(
    await codeOf(merchant.post('/locations/search', { city: '杭州', address: '示例路18号' })),
  ).toBe('address_search_off');
});
