import { useStallingServer } from '@tandian/loopback';
import { createRateLimits } from '@tandian/redis';
import { httpGeocoder } from './http-geocoder';
import { rationedGeocoder } from './rationed-geocoder';

const address = { city: 'Hangzhou', address: '示例路18号 A&B' };
let answer, requests, logged;
beforeEach(() => ([requests, logged] = [[], []]));

const service = useStallingServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, service.url);
  requests.push({ pathname, query: Object.fromEntries(searchParams), headers: request.headers });
  // The server drops its connections after each test, so none may be kept for the next.
  response.setHeader('connection', 'close');
  if (typeof answer === 'function') answer(response);
  else response.end(JSON.stringify(answer));
});

function find(name, timeLimitMs) {
  const platform = {
    publicUrl: 'https://tandian.example',
    logger: { error: (it) => logged.push(it) },
  };
  return httpGeocoder({ name, url: service.url, key: 'secret' }, platform, timeLimitMs).find(
    address,
  );
}

const at = (system) => ({ lat: 30.2561, lng: 120.1652, system });

describe('a geocoding service', () => {
  it('is Amap, which puts the longitude first and writes an empty text as a list', async () => {
    answer = {
      status: '1',
      infocode: '10000',
      geocodes: [
        {
          formatted_address: '杭州市示例路18号',
          location: '120.165200,30.256100',
          level: '门牌号',
        },
        { formatted_address: [], location: '120.1,30.2', level: '区县' },
        { formatted_address: '杭州市', location: [], level: [] },
      ],
    };
    expect(await find('amap')).toMatchObject([
      { label: '杭州市示例路18号', location: at('gcj02'), isExact: true },
      { label: '', isExact: false },
    ]);
    expect(requests).toMatchObject([
      {
        pathname: '/v3/geocode/geo',
        query: { key: 'secret', city: '杭州', address: address.address },
      },
    ]);
    answer = { status: '0', infocode: '30001' };
    expect(await find('amap')).toEqual([]);
  });

  it('is Photon', async () => {
    const geometry = { coordinates: [120.1652, 30.2561] };
    answer = {
      features: [
        {
          geometry,
          properties: { type: 'house', street: '示例路', housenumber: '18', city: '杭州' },
        },
        { geometry, properties: { type: 'street', name: '示例路' } },
      ],
    };
    expect(await find('photon')).toMatchObject([
      { label: '示例路, 18, 杭州', location: at('wgs84'), isExact: true },
      { label: '示例路', isExact: false },
    ]);
    expect(requests).toMatchObject([
      { pathname: '/api', query: { q: '示例路18号 A&B, Hangzhou' } },
    ]);
  });

  it('is Nominatim, which is told who asks', async () => {
    const place = { lat: '30.2561', lon: '120.1652', display_name: '18, 示例路' };
    answer = [30, 26].map((rank) => ({ ...place, place_rank: rank }));
    expect(await find('nominatim')).toMatchObject([
      { label: '18, 示例路', location: at('wgs84'), isExact: true },
      { isExact: false },
    ]);
    expect(requests).toMatchObject([
      {
        pathname: '/search',
        query: { format: 'jsonv2' },
        headers: { 'user-agent': 'Tandian (https://tandian.example)' },
      },
    ]);
  });

  it.each([
    ['refuses the key', { status: '0', infocode: '10001' }, '10001'],
    ['is down', (it) => it.writeHead(502).end(), 'HTTP 502'],
    ['redirects', (it) => it.writeHead(302, { location: '/elsewhere' }).end(), 'HTTP 302'],
    ['answers with a page', (it) => it.end('<html>'), 'SyntaxError'],
    ['answers in another shape', [], 'ZodError'],
    [
      'gives a place off the earth',
      { status: '1', geocodes: [{ location: '1,100' }] },
      'invalid_location',
    ],
  ])('fails by name, and logs no key, when it %s', async (_how, given, providerCode) => {
    answer = given;
    await expect(find('amap')).rejects.toMatchObject({ code: 'address_search_failed' });
    expect(logged).toEqual([{ provider: 'amap', providerCode }]);
    expect(requests).toHaveLength(1);
  });

  it('is given up on when it stops half-way', async () => {
    answer = (response) => response.write('{');
    await expect(find('amap', 200)).rejects.toMatchObject({ code: 'address_search_failed' });
    expect(logged).toEqual([{ provider: 'amap', providerCode: 'ETIMEDOUT' }]);
    await service.untilOpen(0);
  });
});

describe('the ration of searches', () => {
  function rationed(perSecond) {
    const scene = { now: 0, askedAt: [] };
    const geocoder = rationedGeocoder(
      {
        async find() {
          scene.askedAt.push(Date.now());
          return [];
        },
      },
      perSecond,
      {
        rateLimits: createRateLimits(undefined, 'test'),
        clock: { now: () => new Date(scene.now) },
      },
    );
    scene.find = (number, asker = 'one') =>
      geocoder.find({ city: '杭州', address: `${number}号` }, asker);
    return scene;
  }

  it('makes a search wait for its turn', async () => {
    const { find, askedAt } = rationed(1);
    await Promise.all([find(1), find(2)]);
    expect(askedAt[1] - askedAt[0]).toBeGreaterThan(500);
  });

  it('asks for an address again only after an hour', async () => {
    const scene = rationed(1000);
    const counts = [];
    for (const minutes of [0, 59, 61]) {
      scene.now = minutes * 60_000;
      await scene.find(1);
      counts.push(scene.askedAt.length);
    }
    expect(counts).toEqual([1, 1, 2]);
  });

  it('is a thousand a day for each account', async () => {
    const { find } = rationed(2000);
    for (let number = 0; number < 1000; number++) await find(number);
    await expect(find(1000)).rejects.toMatchObject({ code: 'too_many_requests' });
    expect(await find(1000, 'another')).toEqual([]);
  });
});
