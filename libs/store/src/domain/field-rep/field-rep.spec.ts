import { PhoneNumber } from '@tandian/kernel';
import { details, rules } from '../../testing/stores';
import { bonusOf, repToCredit } from './field-rep';

const rep = (id, areaCodes, cities = []) => ({ id, areaCodes, cities });
const reps = [rep('by city', [], ['杭州市']), rep('wide', ['05']), rep('narrow', ['0571'])];

describe('a new store', () => {
  it.each([
    ['the rep with the longest area code that fits', '0571-88001234', '杭州', 'narrow'],
    ["its city's rep, if no area code fits", '13800138000', '杭州', 'by city'],
    ['nobody, if nothing fits', '13800138000', '成都', null],
  ])('is credited to %s', (_who, phone, city, id) => {
    expect(repToCredit(reps, { ...details, city, phone: PhoneNumber.parse(phone, 'CN') })).toBe(id);
  });
});

it('gives a rep one bonus for each of their own stores that completed its first task', () => {
  const activated = ['wide', 'narrow', 'wide'].map((fieldRepId) => ({ fieldRepId }));
  expect(reps.map((it) => bonusOf(it, activated, rules).bonus.amount)).toEqual([0, 10_000, 5000]);
});
