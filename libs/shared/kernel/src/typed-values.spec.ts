import fc from 'fast-check';
import { GeoPoint } from './geo-point';
import { Money } from './money';
import { PhoneNumber } from './phone-number';
import { Refusal } from './refusal';
import { parseDegrees } from './typed-degrees';

const seeded = { seed: 6, numRuns: 1000 };

function outcomeOf(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error.code;
    throw error;
  }
}

const anyTextLike = (characters) =>
  fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...characters), maxLength: 16 }),
  );

describe('a phone number', () => {
  const phone = (typed) =>
    outcomeOf(() => {
      const { e164, extension } = PhoneNumber.parse(typed, 'CN');
      return extension ? `${e164}x${extension}` : e164;
    });

  it.each([
    '13800138000',
    '+86 138 0013 8000',
    '0086-138-0013-8000',
    '8613800138000',
    '(+86) 13800138000',
    '（＋８６）１３８００１３８０００',
    '\u202D138 0013 8000\u202C',
    '\u200E+86\u00A0138\u20110013\u20118000',
  ])('is the same mobile in %j', (typed) => expect(phone(typed)).toBe('+8613800138000'));

  it.each([
    '0571-88001234转801',
    '(0571) 8800 1234 分机 801',
    '0571-88001234（分机：801）',
    '0571-88001234 转分机801',
    '0571-88001234-801',
    '+86 571 8800 1234 ext. 801',
    '057188001234#801',
  ])('has its extension in %j', (typed) => expect(phone(typed)).toBe('+8657188001234x801'));

  it.each([
    '',
    '88001234',
    '1380013800',
    '13800138000-12',
    '13800138000/13900139000',
    '13800138000;13900139000',
    '13800138000,13900139000',
    '0571-88001234,88001235',
    '1.38E+10',
    'call 13800138000',
  ])('is not guessed from %j', (typed) => expect(phone(typed)).toBe('invalid_phone'));

  it('must be a mobile to receive a code', () => {
    expect(outcomeOf(() => PhoneNumber.parseMobile('0571-88001234', 'CN'))).toBe('not_a_mobile');
  });

  it('is the same with separators anywhere', () => {
    const gaps = fc.array(fc.constantFrom('', '', ' ', '-', '\u3000', '\u200E'), {
      minLength: 11,
      maxLength: 11,
    });
    fc.assert(
      fc.property(fc.stringMatching(/^13[5-9]\d{8}$/), gaps, (digits, between) => {
        expect(
          phone([...digits].map((digit, at) => (at ? between[at] : '') + digit).join('')),
        ).toBe(`+86${digits}`);
      }),
      seeded,
    );
  });

  it('or a refusal comes of any text', () => {
    fc.assert(
      fc.property(anyTextLike('01358+-() 转#;'), (typed) => {
        expect(phone(typed)).toMatch(/^(\+\d+(x\d{1,6})?|invalid_phone)$/);
      }),
      seeded,
    );
  });
});

describe('an amount', () => {
  const amount = (typed, currency = 'CNY') => outcomeOf(() => Money.parse(typed, currency).amount);

  it.each([
    ['¥19.90', 1990],
    ['19.90', 1990],
    ['19.9', 1990],
    ['¥1,299.50', 129_950],
    ['￥１，２９９．５０', 129_950],
    [' 300元 ', 30_000],
    ['rmb 300', 30_000],
    ['CNY 0.07', 7],
    ['1.15', 115],
  ])('is read exactly from %j', (typed, fen) => expect(amount(typed)).toBe(fen));

  it.each(['', '1,29', '1.299', '1.299,50', '-5', '$5', '1e3', '1.2万', '5角', '1 2'])(
    'is not guessed from %j',
    (typed) => expect(amount(typed)).toBe('unreadable_amount'),
  );

  it("has its currency's decimals", () => {
    expect([amount('¥1,299', 'JPY'), amount('1.5', 'JPY'), amount('1.299', 'KWD')]).toEqual([
      1299,
      'unreadable_amount',
      1299,
    ]);
  });

  it('is shown with its sign, and without decimals when it is whole', () => {
    const shown = [Money.of(55_000, 'CNY'), Money.of(129_950, 'CNY'), Money.of(7, 'USD')];
    expect(shown.map((it) => it.format())).toEqual(['¥550', '¥1,299.50', '$0.07']);
  });

  it('is read back from how it is written', () => {
    fc.assert(
      fc.property(fc.maxSafeNat(), (fen) => {
        const money = Money.of(fen, 'CNY');
        expect([amount(money.toString()), amount(money.toDecimal())]).toEqual([fen, fen]);
      }),
      seeded,
    );
  });

  it('or a refusal comes of any text', () => {
    fc.assert(
      fc.property(anyTextLike('0199.,¥元 -'), (typed) => {
        expect(String(amount(typed))).toMatch(/^(\d+|(unreadable|invalid)_amount)$/);
      }),
      seeded,
    );
  });
});

describe('a coordinate', () => {
  const degrees = (typed) => outcomeOf(() => parseDegrees(typed, 'lng'));

  it.each([
    ['120.1652', 120.1652],
    ['120,1652', 120.1652],
    ['１２０．１６５２°E', 120.1652],
    ['东经120.1652度', 120.1652],
    ['73.98 w', -73.98],
    ['\u221273.98', -73.98],
    ['1.201652e+02', 120.1652],
    ['1.20E+02', 'unreadable_degrees'],
    ['30.25N', 'unreadable_degrees'],
    ['-73.98W', 'unreadable_degrees'],
    ['1.201.652', 'unreadable_degrees'],
    ['120.1652,30.2561', 'unreadable_degrees'],
    ["120°9'55", 'unreadable_degrees'],
  ])('%j gives %j', (typed, outcome) => expect(degrees(typed)).toBe(outcome));

  it('or a refusal comes of any text', () => {
    fc.assert(
      fc.property(anyTextLike('012.,-°EW'), (typed) => {
        const outcome = degrees(typed);
        expect(outcome === 'unreadable_degrees' || Math.abs(outcome) <= 1000).toBe(true);
      }),
      seeded,
    );
  });
});

describe('a location', () => {
  const shiftAt = (lat, lng, system) =>
    GeoPoint.of({ lat, lng, system }).metresTo(GeoPoint.of({ lat, lng, system: 'wgs84' }));

  it('is one place in all three systems', () => {
    const gps = GeoPoint.of({ lat: 39.913596, lng: 116.397756, system: 'wgs84' });
    expect(gps.metresTo(GeoPoint.of({ lat: 39.915, lng: 116.404, system: 'gcj02' }))).toBeLessThan(
      2,
    );
    expect(
      gps.metresTo(GeoPoint.of({ lat: 39.921337, lng: 116.410369, system: 'bd09' })),
    ).toBeLessThan(2);
  });

  it.each(
    Object.entries({
      Shanghai: [31.23, 121.47],
      Sanya: [18.25, 109.51],
      Kashgar: [39.47, 75.99],
      Lhasa: [29.65, 91.14],
      Mohe: [52.97, 122.54],
      Heihe: [50.25, 127.5],
      Fuyuan: [48.36, 134.3],
      Hunchun: [42.86, 130.37],
      Dandong: [40.12, 124.38],
      Weihai: [37.51, 122.12],
      Zhoushan: [29.99, 122.21],
      Dongxing: [21.55, 107.97],
      Hekou: [22.53, 103.94],
      Jinghong: [22.01, 100.8],
      Ruili: [24.01, 97.85],
      Khorgos: [44.21, 80.41],
      Tacheng: [46.75, 82.98],
      Erenhot: [43.65, 111.98],
      Manzhouli: [49.6, 117.38],
      Suifenhe: [44.41, 131.15],
    }),
  )('on a Chinese map is shifted in %s', (_city, [lat, lng]) => {
    expect(shiftAt(lat, lng, 'gcj02')).toBeGreaterThan(50);
  });

  it.each(
    Object.entries({
      Seoul: [37.57, 126.98],
      Bangkok: [13.76, 100.5],
      Hanoi: [21.03, 105.85],
      Osaka: [34.69, 135.5],
      Singapore: [1.35, 103.82],
      Manila: [14.6, 120.98],
      Delhi: [28.61, 77.21],
      Kathmandu: [27.72, 85.32],
      Almaty: [43.24, 76.89],
      Ulaanbaatar: [47.92, 106.92],
      Vladivostok: [43.12, 131.89],
      Paris: [48.86, 2.35],
    }),
  )('on a Chinese map is not shifted in %s', (_city, [lat, lng]) => {
    expect([shiftAt(lat, lng, 'gcj02'), shiftAt(lat, lng, 'bd09')]).toEqual([0, 0]);
  });

  it.each([
    [120.1652, 30.2561, 'swapped_coordinates'],
    [87.6168, 43.8256, 'swapped_coordinates'],
    [139.69, 35.69, 'invalid_location'],
    [0, 0, 'empty_location'],
    [78.22, 15.65, 78.22],
  ])('entered as %d, %d gives %j', (lat, lng, outcome) => {
    expect(outcomeOf(() => GeoPoint.entered({ lat, lng, system: 'wgs84' }).lat)).toBe(outcome);
  });
});
