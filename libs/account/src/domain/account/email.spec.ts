import fc from 'fast-check';
import { Email } from './email';

function addressOf(typed) {
  try {
    return Email.parse(typed).address;
  } catch (error) {
    return error.code;
  }
}

describe('an e-mail address', () => {
  it.each([' Xiao.Man+1@Example.COM ', 'xiao.man+1＠example．com', '\u200Exiao.man+1@example.com'])(
    'is the same in %j',
    (typed) => expect(addressOf(typed)).toBe('xiao.man+1@example.com'),
  );

  it.each([
    '',
    'man@example',
    'man@example.com,',
    '<man@example.com>',
    'mailto:man@example.com',
    'man@example。com',
    'a@b.cn;c@d.cn',
  ])('is not made of %j', (typed) => expect(addressOf(typed)).toBe('invalid_email'));

  it('that reads the same again, or a refusal, comes of any text', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.emailAddress(), fc.string({ unit: 'binary' }), fc.stringMatching(/^[aB.@ ]+$/)),
        (typed) => {
          const address = addressOf(typed);
          expect(address).toMatch(/^(\S+@\S+|invalid_email)$/);
          expect(addressOf(address.toUpperCase())).toBe(address);
        },
      ),
      { seed: 6, numRuns: 1000 },
    );
  });
});
