import { refusedWith } from './testing';
import { allowsVisitAt, dailyHoursIn, assertVisitingHours } from './visiting-hours';

const lunch = { days: [1, 2, 3, 4, 5], from: '11:00', to: '14:00' };
const sundayNight = { days: [7], from: '21:00', to: '02:00' };

describe('visiting hours', () => {
  // 7 January 2030 is a Monday.
  it.each([
    ['07T10:59', false],
    ['07T11:00', true],
    ['11T13:59', true],
    ['11T14:00', false],
    ['12T12:00', false],
    ['06T01:00', false],
    ['06T21:00', true],
    ['07T00:00', true],
    ['07T01:59', true],
    ['07T02:00', false],
    ['07T21:00', false],
  ])('answer 2030-01-%s in Shanghai with %s', (time, allowed) => {
    const at = new Date(`2030-01-${time}+08:00`);
    expect(allowsVisitAt([lunch, sundayNight], at, 'Asia/Shanghai')).toBe(allowed);
  });

  it('follow the wall clock through daylight saving', () => {
    const inLondon = (time) => allowsVisitAt([lunch], new Date(time), 'Europe/London');
    expect(['2030-01-07T10:30Z', '2030-07-01T10:30Z'].map(inLondon)).toEqual([false, true]);
  });

  it('allow any time where none are stated', () => {
    expect(allowsVisitAt([], new Date('2030-01-07T03:00+08:00'), 'Asia/Shanghai')).toBe(true);
  });

  it.each([
    [[lunch, sundayNight], undefined],
    [[{ ...lunch, days: [] }], 'invalid_input'],
    [[{ ...lunch, days: [0] }], 'invalid_input'],
    [[{ ...lunch, to: '11:00' }], 'invalid_input'],
    [[{ ...lunch, to: '25:00' }], 'invalid_input'],
    [Array(8).fill(lunch), 'invalid_input'],
  ])('%j are refused with %s', (hours, code) => {
    expect(refusedWith(() => assertVisitingHours(hours))).toBe(code);
  });
});

describe("a store's opening hours", () => {
  it.each([
    ['10:00–22:00', ['10:00 22:00']],
    ['每天 9：30-14：00，17:00至24:00', ['09:30 14:00', '17:00 00:00']],
    ['18:00 ~ 02:00', ['18:00 02:00']],
  ])('are read from %s', (text, periods) => {
    expect(dailyHoursIn(text).map(({ from, to }) => `${from} ${to}`)).toEqual(periods);
  });

  it.each(['', '10:00–22:00，周一休息', '00:00-24:00', '10:00-26:00', '全天'])(
    'are not guessed from %j',
    (text) => expect(dailyHoursIn(text)).toBeNull(),
  );
});
