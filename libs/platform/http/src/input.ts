import { values } from '@tandian/contracts';
import {
  type Coordinates,
  coordinateSystems,
  GeoPoint,
  type ImageId,
  Money,
  PhoneNumber,
  plainText,
  Refusal,
  refusal,
  type Region,
} from '@tandian/kernel';
import { z } from 'zod';

// Schemas for what people send. Each ends in a domain primitive, so no use case sees a raw value.

/** Lets a domain primitive do the validating. Its refusal becomes an error at the field. */
export const parsedBy = <Given, Value>(
  schema: z.ZodType<Given>,
  parse: (given: Given) => Value,
): z.ZodType<Value> =>
  schema.transform((given, context) => {
    try {
      return parse(given);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      context.addIssue({ code: 'custom', message: error.message, params: { refusal: error } });
      return z.NEVER;
    }
  });

export const text = (maxLength: number): z.ZodString => z.string().trim().min(1).max(maxLength);

/** Text that may be left out, null or empty; all three are null. */
export const optionalText = (maxLength: number): z.ZodType<string | null> =>
  z
    .string()
    .trim()
    .max(maxLength)
    .nullish()
    .transform((given) => (given ? given : null));

/** Small enough that the largest order's total is still an exact integer. */
const MAX_AMOUNT = 10_000_000_000;

const AmountTooLarge = refusal('amount_too_large', 'invalid', (limit: Money) => ({
  en: `An amount can be at most ${limit.format()}.`,
  zh: `金额不能超过 ${limit.format()}。`,
}));

const UnitUnclear = refusal('unit_unclear', 'invalid', (digits: string, currency: string) => ({
  en: `"${digits}" could be major or minor units. As text, give it with its currency: "${digits} ${currency}".`,
  zh: `无法确定“${digits}”的单位。以文本填写金额时请带上币种，如“${digits} ${currency}”。`,
}));

/** `amount` is always in minor units. Text is in major ones, and has to show that it is. */
export function money({ currency }: Region): z.ZodType<Money> {
  const exact = z.object({
    amount: z.number().meta({ type: 'integer', minimum: 0, maximum: MAX_AMOUNT, example: 19900 }),
    currency: z.string().meta({ example: currency }),
  });
  const typed = z.string().max(40).describe('In major units, with a sign or a point: ¥1,299.50.');
  // A union alone would say that neither form fits, and not what is wrong with the one that was meant.
  const either = z.preprocess(
    (given, context) => {
      const meant = typeof given === 'string' ? typed : exact;
      const { error } = meant.safeParse(given, { reportInput: true });
      context.issues.push(...((error?.issues ?? []) as z.core.$ZodRawIssue[]));
      return given;
    },
    z.union([exact, typed]),
  );

  const parse = (text: string): Money => {
    if (/^\d+$/.test(plainText(text))) throw UnitUnclear(plainText(text), currency);
    return Money.parse(text, currency);
  };
  return parsedBy(either, (given) => {
    const stated = typeof given === 'string' ? parse(given) : given;
    if (stated.amount > MAX_AMOUNT) throw AmountTooLarge(Money.of(MAX_AMOUNT, currency));
    const amount = Money.of(stated.amount, stated.currency);
    amount.assertIn(currency);
    return amount;
  });
}

const typedPhone = z.string().max(64).meta({ example: '13800138000' });

export const phone = ({ country }: Region): z.ZodType<PhoneNumber> =>
  parsedBy(typedPhone, (typed) => PhoneNumber.parse(typed, country));

export const mobile = ({ country }: Region): z.ZodType<PhoneNumber> =>
  parsedBy(typedPhone, (typed) => PhoneNumber.parseMobile(typed, country));

const imageIds = (most: number): z.ZodType<readonly ImageId[]> =>
  z.array(values.imageId).max(most).default([]);

export const evidence = z.object({ text: text(4000), imageIds: imageIds(9) });

export const note = z.object({ note: text(1000) });

export const location = parsedBy(values.coordinates, (given) => GeoPoint.entered(given));

export const rejection = <const Reason extends string>(
  reasons: readonly Reason[],
): z.ZodObject<{ reason: z.ZodType<Reason>; note: z.ZodType<string | null> }> =>
  z.object({ reason: z.enum(reasons), note: optionalText(1000) });

/** A number in a query string. Unlike coercion, it does not take an empty value for zero. */
export const queryNumber = (schema: z.ZodNumber): z.ZodType<number> =>
  z.preprocess(
    (given) => (typeof given === 'string' && given.trim() ? Number(given) : given),
    schema,
  );

export const queryLocation = {
  lat: queryNumber(z.number().min(-90).max(90)).optional(),
  lng: queryNumber(z.number().min(-180).max(180)).optional(),
  system: z.enum(coordinateSystems).default('wgs84'),
};

export const HalfALocation = refusal('half_a_location', 'invalid', (missing: string) => ({
  en: 'Give both lat and lng, or neither.',
  zh: 'lat 和 lng 须同时提供。',
  field: missing,
}));

export function positionIn({
  lat,
  lng,
  system,
}: Partial<Coordinates> & Pick<Coordinates, 'system'>): GeoPoint | undefined {
  if (lat === undefined && lng === undefined) return undefined;
  if (lat === undefined || lng === undefined)
    throw HalfALocation(lat === undefined ? 'lat' : 'lng');
  return GeoPoint.of({ lat, lng, system });
}

const TimeOutOfRange = refusal('time_out_of_range', 'invalid', () => ({
  en: 'The year must be between 2000 and 2999.',
  zh: '年份须在 2000 至 2999 之间。',
}));

export const instant = parsedBy(z.iso.datetime({ offset: true }), (text) => {
  if (!text.startsWith('2')) throw TimeOutOfRange();
  return new Date(text);
});

export const page = {
  cursor: z.string().max(500).optional(),
  limit: queryNumber(z.int().min(1).max(100)).default(20),
};

export const pageByStatus = <const Status extends string>(
  statuses: readonly Status[],
): z.ZodObject<typeof page & { status: z.ZodOptional<z.ZodType<Status>> }> =>
  z.object({ ...page, status: z.enum(statuses).optional() });

export const idParam = <Id>(id: z.ZodType<Id>): z.ZodObject<{ id: z.ZodType<Id> }> =>
  z.object({ id });
