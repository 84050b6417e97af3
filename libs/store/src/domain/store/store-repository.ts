import type { AccountId, Repository, StoreId } from '@tandian/kernel';
import type { Store } from './store';

export interface StoreRepository extends Repository<Store, StoreId> {
  /** Those that duplicate no store, nor one of their owner's that was rejected and awaits correction. */
  findNew(candidates: readonly Store[]): Promise<Set<StoreId>>;
  /** Adds those that are new, and answers with which they were. */
  addNew(candidates: readonly Store[]): Promise<Set<StoreId>>;
  /** Owned by the person or with them as a clerk, closed ones too. */
  findIdsInvolving(accountId: AccountId): Promise<StoreId[]>;
}
