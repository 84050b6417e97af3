import fc from 'fast-check';
import { parseFollowerCount } from './follower-count';

const seeded = { seed: 6, numRuns: 1000 };

function countOf(typed) {
  try {
    return parseFollowerCount(typed);
  } catch (error) {
    return error.code;
  }
}

describe('a follower count', () => {
  it.each([
    12_000,
    '12000',
    '12,000',
    '12 000',
    '12k',
    '12K',
    '1.2万',
    '１．２ｗ',
    '1.2万+',
    '1.2万粉丝',
    '0.012M followers',
  ])('is twelve thousand in %j', (typed) => expect(countOf(typed)).toBe(12_000));

  it.each(['', '12.000', '1,2万', '0,123', '1.23456万', '1万2', '12x', '-5', 1.5, '21亿', '很多'])(
    'is not guessed from %j',
    (typed) => expect(countOf(typed)).toBe('invalid_followers'),
  );

  it('is exact in every notation', () => {
    fc.assert(
      fc.property(fc.nat(2e9), (count) => {
        const spellings = [
          count.toLocaleString('en'),
          `${(count / 1e4).toFixed(4)}万`,
          `${(count / 1e3).toFixed(3)}k`,
        ];
        expect(spellings.map(countOf)).toEqual([count, count, count]);
      }),
      seeded,
    );
  });

  it('or a refusal comes of any text', () => {
    const near = fc.string({ unit: fc.constantFrom(...'019., 万k亿+') });
    fc.assert(
      fc.property(fc.oneof(near, fc.string({ unit: 'binary' }), fc.double()), (typed) => {
        expect(String(countOf(typed))).toMatch(/^(\d{1,10}|invalid_followers)$/);
      }),
      seeded,
    );
  });
});
