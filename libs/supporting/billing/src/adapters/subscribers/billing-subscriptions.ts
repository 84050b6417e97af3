import { accountEvents } from '@tandian/contracts';
import { subscribe, type Subscription } from '@tandian/events';
import type { BillingPorts } from '../../application/ports';
import { erasePerson } from '../../application/reactions/erase-person';

export const billingSubscriptions = (ports: BillingPorts): Subscription[] => [
  subscribe('billing.erase-person', accountEvents.deleted, erasePerson(ports)),
];
