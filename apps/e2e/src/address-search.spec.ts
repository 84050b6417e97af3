import { useStallingServer } from '@tandian/loopback';
import { startInProcess } from './support/in-process';
import { WEST_LAKE } from './support/marketplace';

const found = (location, level = '门牌号') => ({
  formatted_address: '杭州市示例路',
  location,
  level,
});
const geocodes = {
  示例路18号: [found('120.1652,30.2561')],
  示例路: [found('120.16,30.25', '道路')],
  人民路1号: [found('120.26,30.17'), found('120.3,30.42')],
  样板街6号: [found('121.4453,31.2235')],
};
const asked = [];
const amap = useStallingServer((request, response) => {
  const address = new URL(request.url, amap.url).searchParams.get('address');
  asked.push(address);
  // The server drops its connections after each test, so none may be kept for the next.
  response.setHeader('connection', 'close');
  if (address === '故障路1号') response.writeHead(500).end();
  else response.end(JSON.stringify({ status: '1', geocodes: geocodes[address] ?? [] }));
});

const tiles = { url: 'http://127.0.0.1:8080/{z}/{x}/{y}.png', system: 'gcj02', attribution: '' };
let market, merchant;
beforeAll(async () => {
  market = await startInProcess({
    environment: {
      TANDIAN_GEOCODER: 'amap',
      TANDIAN_GEOCODER_KEY: 'the-amap-key',
      TANDIAN_GEOCODER_URL: amap.url,
      TANDIAN_MAP_TILES_URL: tiles.url,
      TANDIAN_MAP_TILES_SYSTEM: tiles.system,
    },
  });
  merchant = await market.merchant();
});
afterAll(() => market.stop());

const listOf = (heading, rows) =>
  [
    `门店名称,类目,城市,电话,统一社会信用代码,${heading}`,
    ...rows.map((row, index) => `面馆${index},美食,杭州,0571-88001234,91350100M000100Y43,${row}`),
  ].join('\n');

const faultsOf = ({ refused }) =>
  refused.map(({ row, errors: [{ code, column }] }) => [row, code, column]);

describe('with a geocoder and tiles', () => {
  it('clients are told of both, and not of the key', async () => {
    expect((await merchant.get('/platform')).maps).toEqual({ addressSearch: 'amap', tiles });
  });

  it('a merchant finds a place by its address', async () => {
    expect(
      await merchant.post('/locations/search', { city: '杭州', address: '示例路18号' }),
    ).toEqual([{ label: '杭州市示例路', location: WEST_LAKE, isExact: true }]);
  });

  it('a failure of the service is named, and logged without the key', async () => {
    const body = { city: '杭州', address: '故障路1号' };
    expect(await merchant.send('post', '/locations/search', body)).toMatchObject({
      status: 503,
      body: { code: 'address_search_failed' },
    });
    expect(market.logs.filter(({ level }) => level === 'error')).toMatchObject([
      { providerCode: 'HTTP 500' },
    ]);
    expect(JSON.stringify(market.logs)).not.toContain('the-amap-key');
  });

  it('an import finds the addresses that leave no doubt, and asks for each once', async () => {
    const file = listOf('地址', ['示例路18号', '示例路', '人民路1号', '样板街6号']);
    const dryRun = await merchant.post('/stores/import?dryRun=true', file);
    expect(dryRun.accepted).toMatchObject([
      { row: 2, location: WEST_LAKE, warnings: [] },
      { row: 5, warnings: [{ code: 'far_from_city' }] },
    ]);
    expect(faultsOf(dryRun)).toEqual([
      [3, 'address_not_found', null],
      [4, 'address_ambiguous', null],
    ]);

    const searches = asked.length;
    const { accepted } = await merchant.post('/stores/import', file);
    expect((await merchant.get(`/stores/${accepted[0].id}`)).location).toEqual(WEST_LAKE);
    expect(asked).toHaveLength(searches);
  });

  it('an import keeps the coordinates that a row has, which still need each other and their system', async () => {
    const file = listOf('地址,经度,纬度,坐标系', [
      '湖滨路1号,120.17,30.26,百度',
      '湖滨路2号,120.17,,百度',
      '湖滨路3号,120.17,30.26,',
    ]);
    const outcome = await merchant.post('/stores/import?dryRun=true', file);
    expect(outcome.accepted).toMatchObject([
      { location: { lat: 30.26, lng: 120.17, system: 'bd09' } },
    ]);
    expect(faultsOf(outcome)).toEqual([
      [3, 'half_a_location', 'H'],
      [4, 'coordinate_system_required', 'I'],
    ]);
    const { accepted } = await merchant.post('/stores/import?dryRun=true&system=wgs84', file);
    expect(accepted.map(({ location }) => location.system)).toEqual(['bd09', 'wgs84']);
    expect(asked.filter((it) => it.startsWith('湖滨路'))).toEqual([]);
  });
});
