import type { AccountId, Page, PageRequest, Signal } from '@tandian/kernel';
import { z } from 'zod';
import { publishedEvent } from './event-contract';
import { instant } from './values';

export const reviewQueues = [
  'stores',
  'bindings',
  'transfers',
  'channels',
  'orders',
  'applications',
  'drafts',
  'tasks',
  'disputes',
  'takedowns',
  'paused',
  'store_reports',
  'results',
] as const;
export type ReviewQueue = (typeof reviewQueues)[number];

/** In every event that ends a wait for staff, so that review times need no second event. */
export const reviewed = { waitingSince: instant };

export const waitingItem = z.object({ id: z.uuid(), title: z.string(), waitingSince: instant });
export type WaitingItem = z.output<typeof waitingItem> & {
  /** What tells it from others of the same title, such as its store. */
  readonly detail?: string | null;
  /** The person whom it is about, if its title does not name them. */
  readonly personId?: AccountId;
  /** The member of staff who may not decide it. */
  readonly barredId?: AccountId | null;
};

/** One queue, read from the records themselves, so that it can never disagree with them. */
export interface WaitingList {
  measure(): Promise<{ count: number; oldestSince: Date | null }>;
  /** Oldest first. */
  list(request: PageRequest): Promise<Page<WaitingItem>>;
  find(id: string): Promise<WaitingItem | null>;
}

export type SignalSubject = 'store' | 'channel' | 'order' | 'task' | 'withdrawal';

/** Each context's signals for a page of its records, by id. */
export type SignalSource = (ids: readonly string[]) => Promise<Map<string, Signal[]>>;

export const reviewEvents = {
  disputesOverdue: publishedEvent('review.disputes_overdue', { days: z.int(), count: z.int() }),
};
