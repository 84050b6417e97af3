import type { Roles } from '@tandian/http';
import { DeadlinePassed, IllegalTransition, type Party, type TeamRole } from '@tandian/kernel';
import { ActionUnavailable } from '@tandian/task';

/** Routes that two or three APIs have in the same form are declared once, for a given audience. */
export type Customer = Exclude<Party, 'staff'>;

/** The customer, and for a merchant also the members who have one of these roles. */
export const withTeam = (role: Customer, ...team: TeamRole[]): Roles =>
  role === 'merchant' ? [role, ...team] : [role];

export const taskActionRefusals = [IllegalTransition, DeadlinePassed, ActionUnavailable];

/** For a route that changes something and has nothing to say about it. */
export async function done(work: Promise<unknown>): Promise<null> {
  await work;
  return null;
}
