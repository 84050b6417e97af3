import { PhoneNumber } from './phone-number';
import { refusedWith } from './testing';

describe('a service number in China', () => {
  it.each([
    ['95105888', '+8695105888'],
    ['9510-5888', '+8695105888'],
    ['９５１０ ５８８８', '+8695105888'],
    ['+86 95105888', '+8695105888'],
    ['0086-95338', '+8695338'],
    ['950618', '+86950618'],
    ['9521234', '+869521234'],
    ['96123', '+8696123'],
    ['962288', '+86962288'],
    ['10086', '+8610086'],
    ['1010-7888', '+8610107888'],
    ['12580', '+8612580'],
    ['116114', '+86116114'],
    ['0571-96123', '+8657196123'],
    ['(021) 962288', '+8621962288'],
    ['400-820-8820', '+864008208820'],
    ['800 820 8820', '+868008208820'],
  ])('%s is a phone, and reads the same from how it is shown', (typed, e164) => {
    expect([typed, e164].map((it) => PhoneNumber.parse(it, 'CN').e164)).toEqual([e164, e164]);
  });

  it('may have an extension', () => {
    expect(PhoneNumber.parse('95105888转2', 'CN')).toMatchObject({
      e164: '+8695105888',
      extension: '2',
    });
  });

  it('has no area code, however it begins', () => {
    expect(PhoneNumber.parse('95105888', 'CN').national).toBe('');
  });

  it('needs its country code from abroad', () => {
    expect(PhoneNumber.parse('+86 95338', 'FR').e164).toBe('+8695338');
    expect(refusedWith(() => PhoneNumber.parse('95338', 'FR'))).toBe('invalid_phone');
  });

  it('receives no code', () => {
    expect(refusedWith(() => PhoneNumber.parseMobile('95105888', 'CN'))).toBe('invalid_phone');
  });

  it.each(['110', '9510', '951058889', '12345678', '95105888/95338'])('is not %s', (typed) => {
    expect(refusedWith(() => PhoneNumber.parse(typed, 'CN'))).toBe('invalid_phone');
  });
});
