import type { Page, PageRequest } from '@tandian/kernel';
import { z } from 'zod';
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
] as const;
export type ReviewQueue = (typeof reviewQueues)[number];

/** In every event that ends a wait for staff, so that review times need no second event. */
export const reviewed = { waitingSince: instant };

export const waitingItem = z.object({ id: z.uuid(), title: z.string(), waitingSince: instant });
export type WaitingItem = z.output<typeof waitingItem>;

/** One queue, read from the records themselves, so that it can never disagree with them. */
export interface WaitingList {
  measure(): Promise<{ count: number; oldestSince: Date | null }>;
  /** Oldest first. */
  list(request: PageRequest): Promise<Page<WaitingItem>>;
  find(id: string): Promise<WaitingItem | null>;
}
