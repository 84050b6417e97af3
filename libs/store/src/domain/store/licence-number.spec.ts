import { checkCharacterOf } from '@tandian/kernel';
import fc from 'fast-check';
import { LicenceNumber } from './licence-number';

const seeded = { seed: 6, numRuns: 1000 };

function codeOf(typed, country = 'CN') {
  try {
    return LicenceNumber.parse(typed, country).code;
  } catch (error) {
    return error.code;
  }
}

describe('a licence number', () => {
  it.each([
    '91350100m000100y43',
    ' 9135 0100 M000 100Y 43 ',
    '91350100\u2013M000100Y4-3',
    '９１３５０１００Ｍ０００１００Ｙ４３',
  ])('is the same in %j', (typed) => expect(codeOf(typed)).toBe('91350100M000100Y43'));

  it.each(['91350100M000100Y4A', '91350100MOOO100Y43', '350100000100043', '9.13501E+17'])(
    'is not %j',
    (typed) => expect(codeOf(typed)).toBe('invalid_licence_number'),
  );

  it('has no checksum outside China', () => expect(codeOf('hrb 12345', 'DE')).toBe('HRB12345'));

  it('is refused with any one character mistyped', () => {
    const character = fc.constantFrom(...'0123456789ABCDEFGHJKLMNPQRTUWXY');
    fc.assert(
      fc.property(
        fc.string({ unit: character, minLength: 17, maxLength: 17 }),
        fc.nat(17),
        character,
        (start, at, slip) => {
          const code = start + checkCharacterOf(start);
          const typed = [...code].with(at, slip).join('');
          expect(codeOf(typed)).toBe(typed === code ? code : 'invalid_licence_number');
        },
      ),
      seeded,
    );
  });

  it('or a refusal comes of any text', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.string(), fc.string({ unit: 'binary' })),
        fc.constantFrom('CN', 'DE'),
        (typed, country) => {
          expect(codeOf(typed, country)).toMatch(/^\S{3,40}$/u);
        },
      ),
      seeded,
    );
  });
});
