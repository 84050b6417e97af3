import type { AccountId, Party } from '@tandian/kernel';
import { AsyncLocalStorage } from 'node:async_hooks';

/** What is being done and for whom. It follows a request into its logs, events and subscribers. */
export interface Operation {
  readonly requestId: string;
  /** Absent when the platform acts by itself. */
  readonly actor?: { readonly accountId: AccountId; readonly party: Party };
}

const operations = new AsyncLocalStorage<Operation>();

export const currentOperation = (): Operation | undefined => operations.getStore();

export const asOperation = <Result>(operation: Operation, work: () => Result): Result =>
  operations.run(operation, work);
