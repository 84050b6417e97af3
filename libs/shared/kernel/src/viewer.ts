import type { AccountId } from './ids';
import type { Party } from './life-cycle';

export const staffRoles = ['reviewer', 'finance', 'admin', 'support'] as const;
export type StaffRole = (typeof staffRoles)[number];

export const roles = ['merchant', 'influencer', ...staffRoles] as const;
export type Role = (typeof roles)[number];

export const isRole = (name: string): name is Role => roles.some((role) => role === name);

/** What a member does for a merchant's business. Unlike a `Role`, it belongs to no account. */
export const teamRoles = ['manager', 'accountant'] as const;
export type TeamRole = (typeof teamRoles)[number];

/**
 * Who asks. Every command or query that depends on it takes it as `by`. It decides what a command
 * may do, which records a query finds, and which actions they list.
 */
export interface Viewer {
  readonly party: Party;
  /** Whose records these are. For a member who acts for a business, it is the owner's. */
  readonly accountId: AccountId;
  /** The member's own account, when they act for a business. */
  readonly memberId?: AccountId;
}

/** The person who asks, whoever they act for. */
export const personOf = ({ accountId, memberId }: Viewer): AccountId => memberId ?? accountId;

/** Staff are concerned with every record, and a customer only with those that name them. */
export const isStaffOr = ({ party, accountId }: Viewer, ...named: (AccountId | null)[]): boolean =>
  party === 'staff' || named.includes(accountId);
