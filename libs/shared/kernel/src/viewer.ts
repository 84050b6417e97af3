import type { AccountId } from './ids';
import type { Party } from './life-cycle';

export const staffRoles = ['reviewer', 'finance', 'admin', 'support'] as const;
export type StaffRole = (typeof staffRoles)[number];

export const roles = ['merchant', 'influencer', ...staffRoles] as const;
export type Role = (typeof roles)[number];

/**
 * Who asks. Every command or query that depends on it takes it as `by`. It decides what a command
 * may do, which records a query finds, and which actions they list.
 */
export interface Viewer {
  readonly party: Party;
  readonly accountId: AccountId;
}

/** Staff are concerned with every record, and a customer only with those that name them. */
export const isStaffOr = ({ party, accountId }: Viewer, ...named: (AccountId | null)[]): boolean =>
  party === 'staff' || named.includes(accountId);
