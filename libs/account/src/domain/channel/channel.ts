import {
  afterArrival,
  afterFailedAttempt,
  type ContentLink,
  type Destination,
  isAwaited,
  type LinkCheck,
  type LinkFlag,
  startLinkCheck,
} from '@tandian/content-links';
import {
  type AccountId,
  type ActionOf,
  Aggregate,
  type ChannelId,
  type ContentPlatform,
  IllegalTransition,
  type ImageId,
  isStaffOr,
  LifeCycle,
  newId,
  type Party,
  refusal,
  type Rejection,
  type Repository,
  type Viewer,
} from '@tandian/kernel';
import { type Identity, identityOfProfile } from '../identity';
import { type Proof, ProofRequired } from './proof';

export const channelStatuses = ['in_review', 'approved', 'rejected', 'removed'] as const;
export type ChannelStatus = (typeof channelStatuses)[number];

export const channelRejectionReasons = [
  'not_the_owner',
  'followers_overstated',
  'profile_unreachable',
  'unsuitable_content',
  'other',
] as const;
export type ChannelRejection = Rejection<(typeof channelRejectionReasons)[number]>;

export const channelLifeCycle = new LifeCycle({ en: 'channel', zh: '达人账号' }, channelStatuses, {
  approve: { from: ['in_review'], to: 'approved', by: ['staff'] },
  reject: { from: ['in_review'], to: 'rejected', by: ['staff'] },
  // Not while in review, so that staff approve only what they saw.
  edit: { from: ['approved', 'rejected'], by: ['influencer'] },
  ask_for_proof: { from: ['approved'], to: 'in_review', by: ['influencer'] },
  review_again: { from: ['approved', 'rejected'], to: 'in_review', by: [] },
  reject_raise: { from: ['in_review'], to: 'approved', by: [] },
  // Also once removed, so that removing a stolen profile does not hide the theft.
  revoke: { from: ['approved', 'in_review', 'removed'], to: 'rejected', by: ['staff'] },
  remove: { from: ['in_review', 'approved', 'rejected'], to: 'removed', by: ['influencer'] },
});

export const NotAProfile = refusal('not_a_profile', 'invalid', () => ({
  en: 'This link leads to a post. Open your own profile, tap Share, and paste that link.',
  zh: '这是作品链接。请打开你的个人主页，点击“分享”后粘贴主页链接。',
  field: 'profileUrl',
}));

export const ProfileTaken = refusal('profile_taken', 'conflict', () => ({
  en: 'This profile has already been added as a channel.',
  zh: '该主页已被添加为达人账号。',
  field: 'profileUrl',
}));

/** WeChat gives a profile no link to share, so there one of its posts has to stand for it. */
const WITHOUT_PROFILE_LINKS: readonly ContentPlatform[] = ['wechat_article', 'wechat_channels'];

const standsForProfile = ({ kind, platform }: ContentLink): boolean =>
  kind !== 'post' || WITHOUT_PROFILE_LINKS.includes(platform);

export interface ChannelClaim {
  readonly followers: number;
  readonly screenshotId: ImageId | null;
}

export interface ChannelState extends ChannelClaim {
  readonly id: ChannelId;
  readonly accountId: AccountId;
  readonly status: ChannelStatus;
  readonly profile: ContentLink;
  /** Null unless the profile was given as a short link. */
  readonly linkCheck: LinkCheck | null;
  /** The count that staff believed. It stays in force while a higher one is reviewed. */
  readonly approvedFollowers: number | null;
  /** Staff have seen its `proofCode` on the profile. */
  readonly ownershipProven: boolean;
  /** Another account has the profile, and loses it if this one proves it. */
  readonly isChallenge: boolean;
  readonly rejection: ChannelRejection | null;
  readonly waitingSince: Date | null;
  readonly createdAt: Date;
}

export type ChannelEvent =
  | { type: 'Submitted' }
  | { type: 'Approved'; waitingSince: Date }
  | ({ type: 'Rejected'; waitingSince: Date } & ChannelRejection)
  | { type: 'LinkFlagged'; flag: LinkFlag }
  | { type: 'Removed'; gaveUp: readonly Identity[] }
  | ({
      type: 'Revoked';
      gaveUp: readonly Identity[];
      neverHad: Identity | null;
    } & ChannelRejection);

/** A channel in its first review has no approval to take back, and is rejected instead. */
const isInFirstReview = ({ status, approvedFollowers }: ChannelState): boolean =>
  status === 'in_review' && approvedFollowers === null;

export const channelActions = (channel: ChannelState, party: Party): string[] =>
  channelLifeCycle
    .actionsFor(party, channel.status)
    .filter((action) => action !== 'approve' || channel.linkCheck?.flag !== 'duplicate')
    .filter((action) => action !== 'ask_for_proof' || !channel.ownershipProven)
    .filter((action) => action !== 'revoke' || !isInFirstReview(channel));

/** An influencer's profile on one content platform. */
export class Channel extends Aggregate<ChannelState, ChannelEvent> {
  static add(
    { accountId }: Viewer,
    platform: ContentPlatform,
    profile: ContentLink,
    claim: ChannelClaim,
    now: Date,
    holder?: ChannelState,
  ): Channel {
    profile.assertOn(platform, 'profileUrl');
    if (!standsForProfile(profile)) throw NotAProfile();
    if (holder && (holder.ownershipProven || holder.accountId === accountId)) throw ProfileTaken();
    const channel = new Channel({
      id: newId(),
      accountId,
      status: 'in_review',
      profile,
      linkCheck: startLinkCheck(profile, now),
      ...claim,
      approvedFollowers: null,
      ownershipProven: false,
      isChallenge: holder !== undefined,
      rejection: null,
      waitingSince: now,
      createdAt: now,
    });
    channel.record({ type: 'Submitted' });
    return channel;
  }

  static restore(state: ChannelState): Channel {
    return new Channel(state);
  }

  /** A lower count is believed at once. A higher one goes to review. */
  edit(by: Viewer, claim: ChannelClaim, now: Date): void {
    const believed = this.state.approvedFollowers;
    this.assertMay('edit', by);
    if (believed !== null && claim.followers <= believed) {
      this.change({ ...claim, approvedFollowers: claim.followers });
    } else {
      this.change({ ...claim, status: 'in_review', rejection: null, waitingSince: now });
      this.record({ type: 'Submitted' });
    }
  }

  noteDestination(followed: ContentLink, destination: Destination | null, now: Date): void {
    const { linkCheck: before, profile } = this.state;
    if (!isAwaited(before, followed)) return;
    const wrongKind = destination && !standsForProfile(destination.link) ? 'not_a_profile' : null;
    const linkCheck = destination
      ? afterArrival(before, profile, destination, wrongKind)
      : afterFailedAttempt(before, now);
    const { flag, dueAt } = linkCheck;
    this.change({ linkCheck, profile: destination && !flag ? destination.link : profile });
    if (flag && !dueAt) this.record({ type: 'LinkFlagged', flag });
    if (flag === 'duplicate') this.withdrawApproval(now);
  }

  /** Asks staff to look for the code in the bio. The channel stays in force meanwhile. */
  askForProof(by: Viewer, now: Date): void {
    this.assertMay('ask_for_proof', by);
    if (this.state.ownershipProven) throw IllegalTransition(channelLifeCycle.subject, 'approved');
    this.change({ status: 'in_review', rejection: null, waitingSince: now });
    this.record({ type: 'Submitted' });
  }

  approve(
    by: Viewer,
    now: Date,
    { seen, required }: Proof = { seen: false, required: false },
  ): void {
    const { followers, linkCheck, waitingSince, isChallenge } = this.state;
    const ownershipProven = seen || this.state.ownershipProven;
    this.assertMay('approve', by);
    if (linkCheck?.flag === 'duplicate') throw ProfileTaken();
    if (!ownershipProven && (required || isChallenge)) throw ProofRequired();
    this.change({
      status: 'approved',
      approvedFollowers: followers,
      ownershipProven,
      isChallenge: false,
      waitingSince: null,
    });
    this.record({ type: 'Approved', waitingSince: waitingSince ?? now });
  }

  /** Another account has proved the profile. */
  yieldProfile(by: Viewer, now: Date): void {
    const rejection = { reason: 'not_the_owner', note: null } as const;
    if (this.state.ownershipProven) throw ProfileTaken();
    if (isInFirstReview(this.state)) this.reject(by, rejection, now);
    else this.revoke(by, rejection);
  }

  /** Rejecting a raised count leaves the channel approved at the count from before. */
  reject(by: Viewer, rejection: ChannelRejection, now: Date): void {
    const { approvedFollowers, followers, waitingSince } = this.state;
    this.assertMay('reject', by);
    this.change({
      status: approvedFollowers === null ? 'rejected' : 'approved',
      rejection,
      followers: approvedFollowers ?? followers,
      waitingSince: null,
    });
    this.record({ type: 'Rejected', waitingSince: waitingSince ?? now, ...rejection });
  }

  remove(by: Viewer): void {
    const gaveUp = this.identities;
    this.assertMay('remove', by);
    this.change({ status: 'removed', approvedFollowers: null, waitingSince: null });
    this.record({ type: 'Removed', gaveUp });
  }

  /** Frees the profile. If it was someone else's, nothing of this account's record will follow it. */
  revoke(by: Viewer, rejection: ChannelRejection): void {
    const { status, profile } = this.state;
    const fate =
      rejection.reason === 'not_the_owner'
        ? { gaveUp: [], neverHad: identityOfProfile(profile) }
        : { gaveUp: this.identities, neverHad: null };
    this.assertMay('revoke', by);
    if (isInFirstReview(this.state)) throw IllegalTransition(channelLifeCycle.subject, status);
    this.change({
      status: 'rejected',
      rejection,
      approvedFollowers: null,
      ownershipProven: false,
      waitingSince: null,
    });
    this.record({ type: 'Revoked', ...rejection, ...fate });
  }

  /** Anyone can add any profile, so it stands for the person only once staff have believed it. */
  get identities(): Identity[] {
    const { approvedFollowers, profile } = this.state;
    return approvedFollowers === null ? [] : [identityOfProfile(profile)];
  }

  /** Staff approved it without knowing that the profile is another channel's. */
  private withdrawApproval(now: Date): void {
    this.change({ approvedFollowers: null });
    if (this.state.status !== 'approved') return;
    this.change({ status: 'in_review', waitingSince: now });
    this.record({ type: 'Submitted' });
  }

  private assertMay(action: ActionOf<typeof channelLifeCycle>, by: Viewer): void {
    const { status, accountId } = this.state;
    channelLifeCycle.assertMay(action, status, by.party, isStaffOr(by, accountId));
  }
}

/** Remembers the identity that a channel gives up, in the same transaction. */
export interface ChannelRepository extends Repository<Channel, ChannelId> {
  findAllOf(accountId: AccountId): Promise<Channel[]>;
  /** The one channel that keeps others from this profile. */
  findHolderOf(profile: ContentLink): Promise<Channel | undefined>;
  eraseAllOf(accountId: AccountId): Promise<void>;
}
