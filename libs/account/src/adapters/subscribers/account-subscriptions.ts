import { accountEvents } from '@tandian/contracts';
import { subscribe, type Subscription } from '@tandian/events';
import type { AccountPorts } from '../../application/ports';
import { endMemberships } from '../../application/reactions/end-memberships';
import { erasePerson } from '../../application/reactions/erase-person';

export const accountSubscriptions = (ports: AccountPorts): Subscription[] => [
  subscribe('account.erase-person', accountEvents.deleted, erasePerson(ports)),
  subscribe('account.end-memberships', accountEvents.deleted, endMemberships(ports)),
];
