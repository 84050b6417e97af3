import { GeoPoint } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { inBaiduMetres, pairs, pins, refused, viewCentres } from '../../testing/pasted-locations';
import { readPastedLocation } from './pasted-location';

describe('a pasted location', () => {
  it.each(pins)('is the pin of %s', (text, location) => {
    expect(readPastedLocation(text)).toMatchObject({ location, source: 'pin' });
  });

  it.each(viewCentres)('is the centre of the view of %s', (text, location) => {
    expect(readPastedLocation(text)).toMatchObject({ location, source: 'view_centre' });
  });

  it.each(pairs)('is the numbers of %j', (text, location) => {
    expect(readPastedLocation(text)).toMatchObject({ location, source: 'numbers' });
  });

  it.each(refused)('is refused for %j as %s', (text, code) => {
    expect(refusedWith(() => readPastedLocation(text))).toBe(code);
  });

  it.each(inBaiduMetres)("is read from Baidu's metres in %s", (text) => {
    const { location } = readPastedLocation(text);
    const onAmap = GeoPoint.of({ lat: 28.68678, lng: 121.290957, system: 'gcj02' });
    expect(location.system).toBe('bd09');
    expect(onAmap.metresTo(location)).toBeLessThan(2);
  });

  it.each([
    ['Futian in Shenzhen', '22.5350,114.0550', 'gcj02'],
    ['Luohu in Shenzhen', '22.5330,114.1180', 'gcj02'],
    ['Gongbei in Zhuhai', '22.2200,113.5530', 'gcj02'],
    ['Xiamen', '24.4700,118.1800', 'gcj02'],
    ['Central in Hong Kong', '22.2819,114.1582', 'wgs84'],
    ['Sheung Shui in Hong Kong', '22.5010,114.1280', 'wgs84'],
    ['Macau', '22.1935,113.5398', 'wgs84'],
    ['Taipei', '25.0340,121.5645', 'wgs84'],
    ['Seoul', '37.5665,126.9780', 'wgs84'],
  ])("takes Google's %s, at %s, for %s", (_place, pair, system) => {
    expect(readPastedLocation(`https://maps.google.com/?q=${pair}`).location.system).toBe(system);
  });

  it('says when it has assumed the coordinate system', () => {
    const texts = [
      '30.2561,120.1652',
      'https://maps.apple.com/?ll=30.2561,120.1652',
      '高德 30.2561,120.1652',
      'https://wb.amap.com/?q=30.2561,120.1652',
    ];
    expect(texts.map((text) => readPastedLocation(text).isSystemAssumed)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('takes a given system for bare numbers, but not against a link or the text', () => {
    const texts = ['30.2561,120.1652', 'GPS 30.2561,120.1652', 'wb.amap.com/?q=30.2561,120.1652'];
    expect(texts.map((text) => readPastedLocation(text, 'bd09').location.system)).toEqual([
      'bd09',
      'wgs84',
      'gcj02',
    ]);
  });
});
