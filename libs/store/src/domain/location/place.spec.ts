import { GeoPoint } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { onlyLocationAmong } from './place';

const at = (lat, isExact = true) => ({
  label: '示例路18号',
  location: GeoPoint.of({ lat, lng: 120.16, system: 'gcj02' }),
  isExact,
});

describe('an address that nobody checks', () => {
  it('is at its best exact match, when the other exact ones are beside it', () => {
    expect(onlyLocationAmong([at(30.3, false), at(30.25), at(30.251)]).lat).toBe(30.25);
  });

  it('is not put in the middle of its street', () => {
    expect(refusedWith(() => onlyLocationAmong([at(30.25, false)]))).toBe('address_not_found');
  });

  it('is not guessed when it fits two places', () => {
    expect(refusedWith(() => onlyLocationAmong([at(30.25), at(30.26)]))).toBe('address_ambiguous');
  });
});
