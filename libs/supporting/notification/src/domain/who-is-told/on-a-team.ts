import type { TeamRole } from '@tandian/kernel';
import type { SubjectType } from '../notice';
import { type NoticeKind, notices } from '../notices';

/** Each role hears of the records that it can open and act on or account for. */
const roleFor: Readonly<Record<SubjectType, TeamRole | null>> = {
  store: 'manager',
  binding: 'manager',
  order: 'manager',
  campaign: 'manager',
  offer: 'manager',
  task: 'manager',
  wallet: 'accountant',
  withdrawal: 'accountant',
  invoice: 'accountant',
  transfer: null,
  team: null,
  business: null,
  account: null,
  channel: null,
  credit: null,
  incident: null,
  reconciliation: null,
  queue: null,
};

/** The members who are told of this when their merchant is. Null if only the owner is. */
export const roleToldOf = (kind: NoticeKind): TeamRole | null => roleFor[notices[kind].about];
