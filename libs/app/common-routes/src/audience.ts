import { DeadlinePassed, IllegalTransition, type Party } from '@tandian/kernel';
import { ActionUnavailable } from '@tandian/task';

/** Routes that two or three APIs have in the same form are declared once, for a given audience. */
export type Customer = Exclude<Party, 'staff'>;

export const taskActionRefusals = [IllegalTransition, DeadlinePassed, ActionUnavailable];

/** For a route that changes something and has nothing to say about it. */
export async function done(work: Promise<unknown>): Promise<null> {
  await work;
  return null;
}
