import {
  type AccountId,
  type Category,
  type ContentPlatform,
  type Language,
  type Page,
  type PageRequest,
  type Party,
  type PhoneNumber,
  roles,
  type StaffRole,
  type TeamRole,
  teamRoles,
} from '@tandian/kernel';
import { z } from 'zod';
import { publishedEvent } from './event-contract';
import { reviewed } from './review';
import { accountId, category, channelId, imageId, platform } from './values';

const channel = { channelId, accountId, platform, followers: z.int() };

export const accountEvents = {
  registered: publishedEvent('account.registered', { accountId }),
  /** An admin has added a member of staff, or set their roles or their password. */
  accessGranted: publishedEvent('account.access_granted', {
    accountId,
    how: z.enum(['added', 'roles', 'password']),
  }),
  rolesChanged: publishedEvent('account.roles_changed', {
    accountId,
    roles: z.array(z.enum(roles)).readonly(),
  }),
  phoneChanged: publishedEvent('account.phone_changed', { accountId }),
  passwordChanged: publishedEvent('account.password_changed', { accountId }),
  totpEnrolled: publishedEvent('account.totp_enrolled', { accountId }),
  suspended: publishedEvent('account.suspended', { accountId }),
  reinstated: publishedEvent('account.reinstated', { accountId }),
  /** Every context erases what it holds about the person. */
  deleted: publishedEvent('account.deleted', { accountId }),
  /**
   * The account now has a phone or a profile that `formerId` gave up not long ago. It may be said more
   * than once of one pair: it is said again when the former account is deleted.
   */
  returned: publishedEvent('account.returned', { accountId, formerId: accountId }),
};

const member = { merchantId: accountId, memberId: accountId, role: z.enum(teamRoles) };

export const teamEvents = {
  memberAdded: publishedEvent('team.member_added', member),
  roleChanged: publishedEvent('team.role_changed', member),
  /** By the owner, or because the owner's account is deleted. */
  memberRemoved: publishedEvent('team.member_removed', member),
  /** By their own wish, or because their account is deleted. */
  memberLeft: publishedEvent('team.member_left', member),
};

export const channelEvents = {
  submitted: publishedEvent('channel.submitted', channel),
  approved: publishedEvent('channel.approved', { ...channel, ...reviewed }),
  rejected: publishedEvent('channel.rejected', { ...channel, ...reviewed, reason: z.string() }),
  revoked: publishedEvent('channel.revoked', { ...channel, reason: z.string() }),
  linkFlagged: publishedEvent('channel.link_flagged', { ...channel, flag: z.string() }),
  removed: publishedEvent('channel.removed', channel),
};

export const accountSummary = z.object({
  id: accountId,
  status: z.enum(['active', 'suspended', 'deleted']),
  active: z.boolean(),
  suspendedAt: z.date().nullable(),
  /** The accounts that had this one's phone or one of its profiles not long before it. */
  formerIds: z.array(accountId),
  /** The merchants on whose team this person is, or whose team they walked out of not long ago. */
  insiderOf: z.array(accountId),
  hasPhone: z.boolean(),
  maskedPhone: z.string().nullable(),
  roles: z.array(z.enum(roles)),
  /** Only of staff, who are known to each other by it. */
  staffEmail: z.string().nullable(),
  nickname: z.string().nullable(),
  avatarId: imageId.nullable(),
  city: z.string().nullable(),
  interests: z.array(category),
  approvedChannels: z.array(
    z.object({
      id: channelId,
      platform,
      followers: z.int(),
      profileUrl: z.string(),
      ownershipProven: z.boolean(),
      /** The same for every link to this profile, whichever account has it. */
      profileKey: z.string(),
    }),
  ),
});
export type AccountSummary = z.output<typeof accountSummary>;

export interface InfluencerFilter {
  readonly platform?: ContentPlatform;
  readonly minFollowers?: number;
  readonly city?: string;
  readonly category?: Category;
}

export interface AccountFacade {
  /** Refuses with `not_found`. */
  getAccount(id: AccountId): Promise<AccountSummary>;
  findAccounts(ids: readonly AccountId[]): Promise<AccountSummary[]>;
  /**
   * Runs `work` in a transaction during which none of these accounts can be deleted, suspended or
   * reinstated, and gives it them as they are. Whatever starts business for an account goes through here.
   */
  whileUnchanged<Result>(
    ids: readonly AccountId[],
    work: (accounts: AccountSummary[]) => Promise<Result>,
  ): Promise<Result>;
  findAccountByPhone(phone: PhoneNumber): Promise<AccountSummary | null>;
  /** The account of this phone, made if need be, so that a person can be named before they sign in. */
  registerPhone(phone: PhoneNumber): Promise<AccountId>;
  /** Spends a `change_payee` code that was sent to the account's phone. Refuses with `wrong_code`. */
  confirmPayeeChange(id: AccountId, code: string): Promise<void>;
  /** The admins who gave a member of staff their access, and when the last of them did. */
  getAccessOf(id: AccountId): Promise<{ grantedBy: readonly AccountId[]; grantedAt: Date | null }>;
  findStaffIds(roles: readonly StaffRole[]): Promise<AccountId[]>;
  /** Those who can act for this business now, and have signed in to the merchant API at least once. */
  findWorkingMembers(merchantId: AccountId): Promise<{ id: AccountId; role: TeamRole }[]>;
  findContact(id: AccountId): Promise<{ phone: PhoneNumber; language: Language | null } | null>;
  /** The newest accounts that have the word in their nickname or, for staff, in their phone, e-mail or city. */
  findIdsByWord(word: string, party: Party): Promise<AccountId[]>;
  /** Active influencers with an approved channel that meets the whole filter, newest first. */
  searchInfluencers(
    filter: InfluencerFilter & { q?: string } & PageRequest,
  ): Promise<Page<AccountSummary>>;
  /** How many meet platform and followers, and how many of them live in one of these cities. */
  countInfluencers(
    filter: Pick<InfluencerFilter, 'platform' | 'minFollowers'>,
    among: { cities: readonly string[]; exceptIds: readonly AccountId[] },
  ): Promise<{ total: number; nearby: number }>;
  /** Those who meet platform and followers: first by city, then by interest, then by reach. */
  rankInfluencers(filter: Required<InfluencerFilter>, limit: number): Promise<AccountSummary[]>;
}
