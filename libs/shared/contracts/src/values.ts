import { linkFlags } from '@tandian/content-links';
import {
  categories,
  contentTypes,
  coordinateSystems,
  draftReviewers,
  type Id,
  Money,
  platforms,
  type Rejection,
  selectionModes,
  TIME_OF_DAY,
} from '@tandian/kernel';
import { z } from 'zod';

// How the kernel's values are written in events, facades and API answers. A codec reads the JSON
// form into the value and writes it back.

export const idOf = <Kind extends string>(kind: Kind): z.ZodType<Id<Kind>, string> =>
  z.uuid().toLowerCase().describe(`The id of the ${kind}.`) as unknown as z.ZodType<
    Id<Kind>,
    string
  >;

export const accountId = idOf('account');
export const channelId = idOf('channel');
export const storeId = idOf('store');
export const orderId = idOf('order');
export const campaignId = idOf('campaign');
export const imageId = idOf('image');
export const taskId = idOf('task');
export const topUpId = idOf('top-up');

export const money = z
  .codec(
    z.object({
      amount: z.int().nonnegative().describe('In minor units.'),
      currency: z.string().length(3),
    }),
    z.custom<Money>((value) => value instanceof Money),
    {
      decode: ({ amount, currency }) => Money.of(amount, currency),
      encode: ({ amount, currency }) => ({ amount, currency }),
    },
  )
  .meta({ id: 'Money', example: { amount: 19900, currency: 'CNY' } });

export const signedMoney = z
  .object({ amount: z.int().describe('In minor units.'), currency: z.string().length(3) })
  .meta({ id: 'SignedMoney', description: 'Money that can be negative.' });

export const instant = z.codec(z.iso.datetime({ offset: true }), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

export const coordinates = z
  .object({ lat: z.number(), lng: z.number(), system: z.enum(coordinateSystems) })
  .meta({ id: 'Location', example: { lat: 30.2561, lng: 120.1652, system: 'gcj02' } });

export const category = z.enum(categories);
export const platform = z.enum(platforms);
export const contentType = z.enum(contentTypes);
export const selectionMode = z.enum(selectionModes);

export const draftReviewer = z.enum(draftReviewers);

export const rewardTier = z.object({ minFollowers: z.int(), reward: money });
export const priceTiers = z.array(rewardTier.extend({ fee: money })).readonly();

export const campaignPlace = z
  .object({
    id: campaignId,
    stores: z.int().describe('How many stores the campaign is for.'),
    maxPerInfluencer: z.int().nullable().describe('How many of them one influencer may take.'),
  })
  .meta({ id: 'CampaignPlace' });

export const visitingHours = z
  .array(
    z
      .object({
        days: z.array(z.int().min(1).max(7)).max(7).readonly().describe('1 is Monday.'),
        from: z.string().regex(TIME_OF_DAY),
        to: z.string().regex(TIME_OF_DAY).describe('Before `from`, it is on the next day.'),
      })
      .meta({
        id: 'VisitingPeriod',
        example: { days: [1, 2, 3, 4, 5], from: '11:00', to: '14:00' },
      }),
  )
  .readonly()
  .describe("When guests may arrive, in the platform's time zone. Empty for any time.");

export const rejectionOf = <const Reason extends string>(
  reasons: readonly Reason[],
): z.ZodType<Rejection<Reason>> =>
  z.object({ reason: z.enum(reasons), note: z.string().nullable() });

export const actions = z
  .array(z.string())
  .describe('What the caller can do with this record next.');

export const imageIds = z.array(imageId).readonly();

export const evidence = z.object({ text: z.string(), imageIds });

/** For a named schema. Its own `nullable()` is written into OpenAPI in a form that no null satisfies. */
export const orNull = <Schema extends z.ZodType>(schema: Schema): z.ZodUnion<[Schema, z.ZodNull]> =>
  z.union([schema, z.null()]);

/** For a named schema. Its own `describe()` makes a copy that has lost the name. */
export const described = <Schema extends z.ZodType>(
  schema: Schema,
  description: string,
): z.ZodLazy<Schema> => z.lazy(() => schema).describe(description);

export const results = z
  .object({ views: z.int(), likes: z.int(), comments: z.int(), shares: z.int() })
  .meta({ id: 'Results' });

export const shortLink = z
  .object({
    flag: z.enum(linkFlags).nullable().describe('Null once it is resolved and in order.'),
    pastedUrl: z.string(),
    leadsTo: z.string().nullable(),
  })
  .meta({
    id: 'ShortLink',
    description: 'What is known of a link that was pasted as a short one.',
  });

export const signals = z
  .array(
    z
      .object({ code: z.string().describe('More codes may be added.'), detail: z.string() })
      .meta({ id: 'Signal' }),
  )
  .optional()
  .describe('What deserves a second look. Only for staff, when they read the record.');
