import {
  accountEvents,
  bindingEvents,
  storeEvents,
  taskEvents,
  transferEvents,
} from '@tandian/contracts';
import { batched, subscribe, type Subscription } from '@tandian/events';
import type { StorePorts } from '../../application/ports';
import { bindStore, handOverStore } from '../../application/reactions/change-owner';
import { erasePerson } from '../../application/reactions/erase-person';
import { callOffTransfers, endOtherBindings } from '../../application/reactions/follow-store';
import { callOffTransfersOfMerchant } from '../../application/reactions/follow-suspension';
import { noteCompletedTask } from '../../application/reactions/note-completed-task';

export const storeSubscriptions = (ports: StorePorts): Subscription[] => [
  subscribe('store.bind', bindingEvents.approved, bindStore(ports)),
  subscribe('store.end-other-bindings', storeEvents.bound, endOtherBindings(ports)),
  subscribe('store.hand-over', transferEvents.approved, handOverStore(ports)),
  subscribe('store.call-off-transfers', storeEvents.closed, callOffTransfers(ports)),
  subscribe('store.call-off-transfers', accountEvents.suspended, callOffTransfersOfMerchant(ports)),
  batched(subscribe('store.note-completed-task', taskEvents.completed, noteCompletedTask(ports))),
  subscribe('store.erase-person', accountEvents.deleted, erasePerson(ports)),
];
