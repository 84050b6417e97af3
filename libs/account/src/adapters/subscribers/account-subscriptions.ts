import { accountEvents } from '@tandian/contracts';
import { subscribe, type Subscription } from '@tandian/events';
import type { AccountPorts } from '../../application/ports';
import { erasePerson } from '../../application/reactions/erase-person';

export const accountSubscriptions = (ports: AccountPorts): Subscription[] => [
  subscribe('account.erase-person', accountEvents.deleted, erasePerson(ports)),
];
