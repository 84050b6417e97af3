import { readMapSettings } from './map-settings';

const tilesAt = (url) => ({ TANDIAN_MAP_TILES_URL: url, TANDIAN_MAP_TILES_SYSTEM: 'gcj02' });
const amap = { TANDIAN_GEOCODER: 'amap', TANDIAN_GEOCODER_KEY: 'a key' };

describe('the map settings', () => {
  it('name no service by default', () => {
    expect(readMapSettings({}, 'live')).toEqual({});
  });

  it('count in the sandbox only for a service on the same machine', () => {
    const outside = { ...amap, ...tilesAt('https://tiles.example/{z}/{x}/{y}.png') };
    expect(readMapSettings(outside, 'sandbox')).toEqual({});
    expect(readMapSettings(outside, 'live')).toMatchObject({
      geocoder: { name: 'amap', url: 'https://restapi.amap.com', perSecond: 1 },
      tiles: { system: 'gcj02' },
    });
    expect(
      readMapSettings(tilesAt('http://localhost:8080/{z}/{x}/{y}'), 'sandbox').tiles,
    ).toBeDefined();
  });

  it.each([
    [{ TANDIAN_GEOCODER: 'nominatim' }, 'TANDIAN_GEOCODER_URL is missing'],
    [{ TANDIAN_GEOCODER: 'amap' }, 'TANDIAN_GEOCODER_KEY is missing'],
    [{ TANDIAN_GEOCODER_KEY: 'a key' }, 'TANDIAN_GEOCODER is missing'],
    [{ ...amap, TANDIAN_GEOCODER_PER_SECOND: 'many' }, 'must be a whole number'],
    [{ TANDIAN_MAP_TILES_URL: 'https://tiles.example/{z}/{x}/{y}' }, 'go together'],
    [tilesAt('https://{s}.tiles.example/{z}/{x}/{y}'), 'on one host'],
    [tilesAt('https://tiles.example;script-src/{z}/{x}/{y}'), 'on one host'],
    [tilesAt('https://tiles.example/{z}/{x}/{y}?key={key}'), 'on one host'],
    [tilesAt('https://tiles.example/map.png'), 'on one host'],
  ])('stop the start for %j', (given, complaint) => {
    expect(() => readMapSettings(given, 'live')).toThrow(complaint);
  });
});
