import { GeoPoint } from '@tandian/kernel';
import { codesOf } from '@tandian/kernel/testing';
import { details } from '../../testing/stores';
import { warningsAbout } from './location-warnings';

const inShanghai = GeoPoint.of({ lat: 31.2304, lng: 121.4737, system: 'gcj02' });
const warningsWith = (changes) => warningsAbout({ ...details, ...changes });

describe('a location', () => {
  it('is doubted when it is far from its city, however the city is spelled', () => {
    expect(warningsWith({})).toEqual([]);
    expect(warningsWith({ city: '浙江省杭州市', location: inShanghai })).toMatchObject([
      { code: 'far_from_city', detail: { zh: expect.stringMatching(/距杭州约 16\d 公里/) } },
    ]);
  });

  it('is not doubted for a city whose place is unknown', () => {
    expect(warningsWith({ city: 'Lyon' })).toEqual([]);
  });

  it('is doubted when the device could be more than 200 m off', () => {
    const codes = [200, 201].map((it) => codesOf(warningsWith({ locationAccuracyMetres: it })));
    expect(codes).toEqual([[], ['rough_location']]);
    expect(warningsWith({ locationAccuracyMetres: 2000 })[0].detail.en).toContain('within 2 km');
  });
});
