import {
  type AccountId,
  type ContentPlatform,
  platformNames,
  refusal,
  type StoreId,
  type Wording,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { StandingState } from '../standing/standing';
import type { TaskRules } from '../task-rules';

/** What other contexts know of an influencer who wants a slot. */
export interface Claimant {
  readonly id: AccountId;
  readonly active: boolean;
  readonly hasPhone: boolean;
  readonly channels: readonly { readonly platform: ContentPlatform; readonly followers: number }[];
  /** The stores that they own or are a clerk of. */
  readonly workplaces: readonly StoreId[];
  readonly blockedBy: readonly AccountId[];
}

export interface Candidacy {
  readonly offer: OfferState;
  readonly claimant: Claimant;
  readonly standing: Pick<StandingState, 'credit' | 'runningTasks'>;
  readonly hasEarlierTask: boolean;
}

export const shortcomingCodes = [
  'account_inactive',
  'no_phone',
  'no_channel',
  'too_few_followers',
  'low_credit',
  'too_many_tasks',
  'works_at_store',
  'blocked',
  'earlier_task',
] as const;

export interface Shortcoming {
  readonly code: (typeof shortcomingCodes)[number];
  readonly message: Wording;
}

/** Names what stands in the way, or nothing. */
export type EligibilityPolicy = (candidacy: Candidacy) => Shortcoming | false;

const because = (code: Shortcoming['code'], en: string, zh: string): Shortcoming => ({
  code,
  message: { en, zh },
});

const channelsFor = ({ claimant, offer }: Candidacy): Claimant['channels'] =>
  claimant.channels.filter(({ platform }) => platform === offer.terms.platform);

const accountIsActive: EligibilityPolicy = ({ claimant }) =>
  !claimant.active && because('account_inactive', 'The account is not active.', '账号不可用。');

const hasBoundPhone: EligibilityPolicy = ({ claimant }) =>
  !claimant.hasPhone &&
  because('no_phone', 'A phone number must be bound first.', '需要先绑定手机号。');

const hasChannel: EligibilityPolicy = (candidacy) => {
  const { platform } = candidacy.offer.terms;
  return (
    channelsFor(candidacy).length === 0 &&
    because(
      'no_channel',
      `An approved channel on ${platformNames[platform].en} is needed.`,
      `需要已通过审核的${platformNames[platform].zh}账号。`,
    )
  );
};

const hasEnoughFollowers: EligibilityPolicy = (candidacy) => {
  const { minFollowers } = candidacy.offer.terms;
  const channels = channelsFor(candidacy);
  return (
    channels.length > 0 &&
    channels.every(({ followers }) => followers < minFollowers) &&
    because(
      'too_few_followers',
      `At least ${minFollowers} followers are needed.`,
      `粉丝数需达到 ${minFollowers}。`,
    )
  );
};

const hasCreditOf =
  (minimum: number): EligibilityPolicy =>
  ({ standing }) =>
    standing.credit < minimum &&
    because(
      'low_credit',
      `A credit of at least ${minimum} is needed.`,
      `信用分需达到 ${minimum}。`,
    );

const runsFewerTasksThan =
  (limit: number): EligibilityPolicy =>
  ({ standing }) =>
    standing.runningTasks >= limit &&
    because(
      'too_many_tasks',
      `At most ${limit} tasks can run at once.`,
      `同时进行的任务最多 ${limit} 个。`,
    );

const isOutsider: EligibilityPolicy = ({ claimant, offer }) =>
  (claimant.id === offer.merchantId || claimant.workplaces.includes(offer.storeId)) &&
  because(
    'works_at_store',
    "A store's owner and clerks cannot take its offers.",
    '店主和店员不能参加本店的招募。',
  );

const isNotBlocked: EligibilityPolicy = ({ claimant, offer }) =>
  claimant.blockedBy.includes(offer.merchantId) &&
  because(
    'blocked',
    "This merchant's offers are not open to this account.",
    '该商家的招募未向此账号开放。',
  );

const isFirstTry: EligibilityPolicy = ({ hasEarlierTask }) =>
  hasEarlierTask &&
  because('earlier_task', 'An offer can be taken only once.', '同一招募只能参加一次。');

export const standardEligibility = (rules: TaskRules): EligibilityPolicy[] => [
  accountIsActive,
  hasBoundPhone,
  hasChannel,
  hasEnoughFollowers,
  hasCreditOf(rules.minCredit),
  runsFewerTasksThan(rules.maxRunningTasks),
  isOutsider,
  isNotBlocked,
  isFirstTry,
];

export const shortcomingsOf = (
  candidacy: Candidacy,
  policies: readonly EligibilityPolicy[],
): Shortcoming[] =>
  policies.map((policy) => policy(candidacy)).filter((shortcoming) => shortcoming !== false);

export const NotEligible = refusal(
  'not_eligible',
  'invalid',
  (reasons: readonly Shortcoming[]) => ({
    en: reasons.map(({ message }) => message.en).join(' '),
    zh: reasons.map(({ message }) => message.zh).join(''),
    facts: { reasons },
  }),
);

export function assertEligible(candidacy: Candidacy, policies: readonly EligibilityPolicy[]): void {
  const shortcomings = shortcomingsOf(candidacy, policies);
  if (shortcomings.length > 0) throw NotEligible(shortcomings);
}
