import {
  type AccountId,
  type ChannelId,
  type ContentPlatform,
  type OrderId,
  platformNames,
  refusal,
  type StoreId,
  type Wording,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { StandingState } from '../standing/standing';
import type { TaskRules } from '../task-rules';
import type { Taker } from '../task/task-state';
import { type BranchTask, otherBranchesTaken } from './branches';

export interface ApprovedChannel {
  readonly id: ChannelId;
  readonly platform: ContentPlatform;
  readonly followers: number;
  readonly profileUrl: string;
  readonly ownershipProven: boolean;
  readonly profileKey: string;
}

/** A task on the same offer under another account, which was the claimant's or had their profile. */
export interface RelatedTask {
  readonly offerId: OrderId;
  readonly influencerId: AccountId;
  readonly profileKey: string | null;
}

/** What other contexts know of an influencer who wants a slot. */
export interface Claimant {
  readonly id: AccountId;
  readonly active: boolean;
  readonly hasPhone: boolean;
  readonly channels: readonly ApprovedChannel[];
  /** The accounts that had their phone or one of their profiles not long before. */
  readonly formerIds: readonly AccountId[];
  /** The stores that they own or are a clerk of. */
  readonly workplaces: readonly StoreId[];
  /** The merchants on whose team they are, or whose team they walked out of not long ago. */
  readonly insiderOf: readonly AccountId[];
  readonly blockedBy: readonly AccountId[];
}

export const relatedTo = (
  { id, formerIds, channels }: Claimant,
  tasks: readonly RelatedTask[],
): RelatedTask[] =>
  tasks.filter(
    ({ influencerId, profileKey }) =>
      influencerId !== id &&
      (formerIds.includes(influencerId) || channels.some((it) => it.profileKey === profileKey)),
  );

export interface Candidacy {
  readonly offer: OfferState;
  readonly claimant: Claimant;
  readonly standing: Pick<StandingState, 'credit' | 'runningTasks' | 'closed'>;
  readonly hasEarlierTask: boolean;
  readonly related: readonly RelatedTask[];
  /** Needed only where the offer's campaign limits the branches. */
  readonly branchTasks?: readonly BranchTask[];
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
  'profile_used',
  'too_many_branches',
] as const;

export interface Shortcoming {
  readonly code: (typeof shortcomingCodes)[number];
  readonly message: Wording;
}

/** These have nothing to do with the offer, so whoever has one qualifies for none. */
export const barsEveryOffer = ({ code }: Pick<Shortcoming, 'code'>): boolean =>
  ['account_inactive', 'no_phone', 'low_credit', 'too_many_tasks'].includes(code);

/** Names what stands in the way, or nothing. */
export type EligibilityPolicy = (candidacy: Candidacy) => Shortcoming | false;

const because = (code: Shortcoming['code'], en: string, zh: string): Shortcoming => ({
  code,
  message: { en, zh },
});

const channelsFor = ({ claimant, offer }: Candidacy): Claimant['channels'] =>
  claimant.channels.filter(({ platform }) => platform === offer.terms.platform);

const bigEnoughChannels = (candidacy: Candidacy): Claimant['channels'] =>
  channelsFor(candidacy).filter(({ followers }) => followers >= candidacy.offer.terms.minFollowers);

/** The channel that a task would be for: the largest that qualifies and has no task on this offer. */
export const channelToUse = (candidacy: Candidacy): ApprovedChannel | undefined =>
  bigEnoughChannels(candidacy)
    .filter(({ profileKey }) => !candidacy.related.some((task) => task.profileKey === profileKey))
    .sort((a, b) => b.followers - a.followers)[0];

const accountIsActive: EligibilityPolicy = ({ claimant, standing }) =>
  (!claimant.active || standing.closed) &&
  because(
    'account_inactive',
    "The influencer's account is suspended or deleted.",
    '该达人的账号已被停用或注销。',
  );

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
  ([claimant.id, ...claimant.insiderOf].includes(offer.merchantId) ||
    claimant.workplaces.includes(offer.storeId)) &&
  because(
    'works_at_store',
    "A store's owner, team and clerks cannot take its offers.",
    '店主、团队成员和店员不能参加本店的招募。',
  );

const isNotBlocked: EligibilityPolicy = ({ claimant, offer }) =>
  claimant.blockedBy.includes(offer.merchantId) &&
  because(
    'blocked',
    "This merchant's offers are not open to this account.",
    '该商家的招募未向此账号开放。',
  );

const isFirstTry: EligibilityPolicy = ({ hasEarlierTask, related, claimant }) =>
  (hasEarlierTask ||
    related.some(({ influencerId }) => claimant.formerIds.includes(influencerId))) &&
  because('earlier_task', 'An offer can be taken only once.', '同一招募只能参加一次。');

const hasUnusedProfile: EligibilityPolicy = (candidacy) =>
  bigEnoughChannels(candidacy).length > 0 &&
  !channelToUse(candidacy) &&
  because(
    'profile_used',
    'This profile has already had a task on this offer, under another account.',
    '该主页已通过其他账号参加过此招募。',
  );

const isWithinBranchLimit: EligibilityPolicy = ({ offer, claimant, branchTasks = [] }) => {
  const limit = offer.campaign?.maxPerInfluencer ?? Infinity;
  return (
    otherBranchesTaken(offer, claimant, branchTasks) >= limit &&
    because(
      'too_many_branches',
      `One influencer can take ${limit} of this campaign's stores at most.`,
      `该活动每位达人最多参加 ${limit} 家门店。`,
    )
  );
};

export const standardEligibility = (rules: TaskRules): EligibilityPolicy[] => [
  accountIsActive,
  hasBoundPhone,
  hasChannel,
  hasEnoughFollowers,
  (candidacy) => hasCreditOf(rules.minCredit)(candidacy),
  (candidacy) => runsFewerTasksThan(rules.maxRunningTasks)(candidacy),
  isOutsider,
  isNotBlocked,
  isFirstTry,
  hasUnusedProfile,
  isWithinBranchLimit,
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

/** Refuses whoever is not eligible. */
export function takerFor(candidacy: Candidacy, policies: readonly EligibilityPolicy[]): Taker {
  const shortcomings = shortcomingsOf(candidacy, policies);
  const channel = channelToUse(candidacy);
  if (shortcomings.length > 0 || !channel) throw NotEligible(shortcomings);
  const { id, profileUrl, followers, profileKey } = channel;
  return {
    influencerId: candidacy.claimant.id,
    channel: { id, profileUrl, followers, revoked: null },
    profileKey,
  };
}
