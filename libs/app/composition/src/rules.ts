import type { AccountRules } from '@tandian/account';
import { isSupportedCountry, Money, wordListOf, wordTopics } from '@tandian/kernel';
import type { OrderRules } from '@tandian/order';
import type { ReviewRules } from '@tandian/review';
import { parseSettings, type Settings } from '@tandian/settings';
import { toSimplified } from '@tandian/search';
import type { StoreRules } from '@tandian/store';
import type { TaskRules } from '@tandian/task';
import type { WalletRules } from '@tandian/wallet';
import { z } from 'zod';
import { harmlessWords, listedWords } from './listed-words';

const whole = (min: number, max: number, fallback: number): z.ZodDefault<z.ZodInt> => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.int(error).min(min).max(max).default(fallback);
};
const days = (fallback: number): z.ZodDefault<z.ZodInt> => whole(1, 365, fallback);
const count = (fallback: number): z.ZodDefault<z.ZodInt> => whole(1, 10_000_000, fallback);
const minorUnits = (fallback: number, min = 1): z.ZodDefault<z.ZodInt> =>
  whole(min, 100_000_000, fallback);
const points = (fallback: number): z.ZodDefault<z.ZodInt> => whole(-1000, 1000, fallback);

const off = z.boolean('must be true or false').default(false);
const words = z.array(
  z
    .string()
    .max(60)
    .regex(/[\p{L}\p{N}]/u, 'must have a letter or a digit'),
);

/** What TANDIAN_SAFEGUARDS=on changes the defaults to. Each refuses or delays what release 0.1.0 allowed. */
export const safeguards = {
  proofRequired: true,
  holdFlaggedContent: true,
  payeeWaitHours: 48,
  secondPersonRequired: true,
};

/** Every number in the business rules, with its default. An admin can set each, and TANDIAN_RULES overrides both. */
export const rulesSchema = z
  .strictObject(
    {
      codeLifetimeMinutes: whole(1, 60, 5),
      maxWrongGuesses: whole(1, 100, 5),
      guessWindowMinutes: whole(1, 1440, 15),
      codesPerPhonePerMinute: count(1),
      codesPerPhonePerDay: count(10),
      codesPerAddressPerHour: count(60),
      codesPerDay: count(10_000),
      smsCountries: z
        .array(z.string().refine(isSupportedCountry, 'must be a two-letter country code'))
        .min(1)
        .optional(),
      sessionDays: days(30),
      staffSessionHours: whole(1, 720, 12),
      daysToRemember: whole(0, 3650, 180),
      maxMembers: whole(1, 1000, 50),

      daysToAcceptTransfer: days(7),
      maxClerks: whole(1, 1000, 50),
      fieldRepBonus: minorUnits(5000, 0),

      feeBasisPoints: whole(0, 10_000, 1000),
      minimumFee: minorUnits(100),
      maxSlots: whole(1, 10_000, 10_000),
      daysToVisit: days(7),
      daysToPublish: days(7),
      daysToKeep: days(30),

      daysToPick: days(5),
      daysToReview: days(5),
      daysToChange: days(3),
      daysToAccept: days(3),
      daysToAppeal: days(3),
      maxChangeRequests: whole(0, 10, 2),
      checkInMetres: whole(10, 10_000, 300),
      maxRunningTasks: whole(1, 1_000_000, 5),
      matchesPerSlot: whole(0, 100, 5),
      maxMatches: whole(0, 1000, 200),
      messagesPerMinute: whole(1, 1000, 20),
      publicOffers: z.boolean('must be true or false').default(true),

      maxCredit: whole(1, 1000, 100),
      minCredit: whole(0, 1000, 60),
      creditForCompleted: points(2),
      creditForAbandoned: points(-5),
      creditForExpired: points(-15),
      creditForFailed: points(-10),
      creditForTakenDown: points(-25),
      freeAbandonMinutes: whole(0, 10_080, 60),
      creditRecoveryPerWeek: whole(1, 1000, 1),

      minimumTopUp: minorUnits(1),
      minimumWithdrawal: minorUnits(100),
      topUpHours: whole(1, 23, 2),
      payoutUnclearHours: whole(1, 720, 24),
      refundWatchDays: whole(1, 730, 365),
      taxRecordYears: whole(1, 30, 10),

      reminderHours: whole(1, 168, 24),
      usualReviewHours: whole(1, 720, 24),
      holdMinutes: whole(1, 240, 10),

      listedWords: z.partialRecord(z.enum(wordTopics), words).optional(),
      harmlessWords: words.optional(),
      lostDisputesToFlag: whole(1, 100, 3),
      daysToEscalate: days(3),
      largeAmount: minorUnits(1_000_000),
      proofRequired: off,
      holdFlaggedContent: off,
      payeeWaitHours: whole(0, 720, 0),
      secondPersonRequired: off,
      daysUntilIndependent: whole(0, 365, 7),
    },
    {
      error: (issue) =>
        issue.code === 'unrecognized_keys'
          ? `has no rule called ${issue.keys.join(', ')}`
          : 'must be a JSON object',
    },
  )
  .refine(({ minCredit, maxCredit }) => minCredit <= maxCredit, {
    path: ['minCredit'],
    error: 'must not be above maxCredit',
  });

export type Rules = AccountRules & StoreRules & OrderRules & TaskRules & WalletRules & ReviewRules;

export function readRules(settings: Settings): Rules {
  const { country, currency } = settings.region;
  const own = parseSettings(rulesSchema, settings.rules, 'TANDIAN_RULES.');
  const given = settings.safeguards
    ? rulesSchema.parse({ ...safeguards, ...(settings.rules as object) })
    : own;
  const {
    daysToPick,
    daysToReview,
    daysToChange,
    daysToAccept,
    daysToAppeal,
    reminderHours,
    maxChangeRequests,
    checkInMetres,
    holdFlaggedContent,
  } = given;
  return {
    ...given,
    smsCountries: given.smsCountries ?? [country],
    fieldRepBonus: Money.of(given.fieldRepBonus, currency),
    minimumFee: Money.of(given.minimumFee, currency),
    minimumTopUp: Money.of(given.minimumTopUp, currency),
    minimumWithdrawal: Money.of(given.minimumWithdrawal, currency),
    largeAmount: Money.of(given.largeAmount, currency),
    wordList: wordListOf(
      { ...listedWords, ...given.listedWords },
      given.harmlessWords ?? harmlessWords,
      toSimplified,
    ),
    timings: {
      daysToPick,
      daysToReview,
      daysToChange,
      daysToAccept,
      daysToAppeal,
      reminderHours,
      maxChangeRequests,
      checkInMetres,
      holdFlaggedContent,
    },
    credit: {
      maximum: given.maxCredit,
      completed: given.creditForCompleted,
      abandoned: given.creditForAbandoned,
      expired: given.creditForExpired,
      failed: given.creditForFailed,
      takenDown: given.creditForTakenDown,
      freeAbandonMinutes: given.freeAbandonMinutes,
      recoveryPerWeek: given.creditRecoveryPerWeek,
    },
  };
}
