import type { AccountId } from '@tandian/kernel';
import { z } from 'zod';
import { accountId, instant, money, orNull } from './values';

export const recordKinds = ['account', 'store', 'order', 'task', 'withdrawal', 'top_up'] as const;
export type RecordKind = (typeof recordKinds)[number];

export const foundRecord = z.object({
  id: z.uuid(),
  status: z.string().describe('One of the statuses of its kind of record.'),
  title: z.string().nullable().describe("A nickname, a store's name or an order's title."),
  detail: z.string().nullable().describe("A phone or an e-mail, an address, or a store's name."),
  accountId: accountId.nullable().describe('Whose it is. For a task, that is the influencer.'),
  amount: orNull(money),
  createdAt: instant,
});
export type FoundRecord = z.output<typeof foundRecord>;

export interface RecordSearch {
  readonly words: string;
  /** Given if what was typed can be a record number. */
  readonly number: string | undefined;
  /** The accounts that the same search has found. */
  readonly accountIds: readonly AccountId[];
  readonly limit: number;
}

/** The records of one kind that have the number, then the newest that have the words or belong to the accounts. */
export type RecordFinder = (search: RecordSearch) => Promise<FoundRecord[]>;
