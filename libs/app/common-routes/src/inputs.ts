import { Email, Password } from '@tandian/account';
import { NoLink, SeveralLinks, UnrecognisedLink } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import { input } from '@tandian/http';
import { type Limits, plainText, refusal, type Region } from '@tandian/kernel';
import { LicenceNumber, type StoreDetails } from '@tandian/store';
import { z } from 'zod';

// What more than one audience sends.

export const emailInput = input.parsedBy(
  z.string().max(300).meta({ example: 'name@example.com' }),
  (typed) => Email.parse(typed),
);

export const passwordInput = input.parsedBy(z.string(), (text) => Password.parse(text));

const WrongCodeForm = refusal('wrong_code_form', 'invalid', (length: number) => ({
  en: `The code has ${length} digits.`,
  zh: `请输入 ${length} 位数字。`,
}));

/** Digits as they are typed or pasted: also full-width, or in groups. */
export const digitsInput = (length: number): z.ZodType<string> =>
  input.parsedBy(
    z
      .string()
      .max(40)
      .meta({ example: '12345678'.slice(0, length) }),
    (typed) => {
      const digits = plainText(typed).replace(/[\s-]/g, '');
      if (!new RegExp(`^\\d{${length}}$`).test(digits)) throw WrongCodeForm(length);
      return digits;
    },
  );

export const pastedText = z
  .string()
  .max(10_000)
  .describe('Whatever was pasted: a link, or the whole text of a Share button.');

export const linkRefusals = [NoLink, UnrecognisedLink, SeveralLinks];

export const monthInput = z
  .string()
  .regex(/^2\d{3}-(0[1-9]|1[0-2])$/)
  .describe("YYYY-MM, in the platform's time zone.");

export const dateInput = z.iso
  .date()
  .regex(/^2/)
  .meta({ format: 'date', description: "In the platform's time zone." });

export const periodInput = { from: dateInput.optional(), to: dateInput.optional() };

export const searchInput = z.string().trim().max(100).optional();

export const wordsInput = searchInput.describe(
  'Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference.',
);

export const nothing = z.null();

/** Without defaults, which an edit must not apply. */
export const storeFields = (
  region: Region,
): { [Field in keyof StoreDetails]: z.ZodType<StoreDetails[Field]> } => ({
  name: input.text(100),
  category: values.category,
  address: input.text(200),
  city: input.text(50),
  location: input.location,
  locationAccuracyMetres: z
    .int()
    .min(0)
    .max(20_000_000)
    .nullable()
    .describe('What the device reported, if the location came from one.'),
  phone: input.phone(region),
  licenceNumber: input.parsedBy(
    z.string().max(80).meta({ example: '91350100M000100Y43' }),
    (typed) => LicenceNumber.parse(typed, region.country),
  ),
  licencePhotoId: values.imageId.nullable(),
  openingHours: z.string().trim().max(200).nullable(),
  photoIds: z.array(values.imageId).max(9),
});

export function newStoreInput(region: Region): z.ZodType<StoreDetails> {
  const { locationAccuracyMetres, licencePhotoId, openingHours, photoIds, ...required } =
    storeFields(region);
  return z.object({
    ...required,
    locationAccuracyMetres: locationAccuracyMetres.default(null),
    licencePhotoId: licencePhotoId.default(null),
    openingHours: openingHours.default(null),
    photoIds: photoIds.default([]),
  });
}

export const storeChangesInput = (region: Region): z.ZodType<Partial<StoreDetails>> =>
  z.object(storeFields(region)).partial();

/** The domain enforces its limits. A schema repeats them to document them, and to name every wrong field at once. */
export const wholeNumberInput = ({ min, max }: Limits): z.ZodInt => z.int().min(min).max(max);
