import type { AccountId } from './ids';
import type { Party } from './life-cycle';

export const staffRoles = ['reviewer', 'finance', 'admin'] as const;
export type StaffRole = (typeof staffRoles)[number];

export const roles = ['merchant', 'influencer', ...staffRoles] as const;
export type Role = (typeof roles)[number];

/** Who is looking. It decides which records a query finds and which actions they list. */
export interface Viewer {
  readonly party: Party;
  readonly accountId: AccountId;
}
