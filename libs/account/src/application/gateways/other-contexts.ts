import type { AccountId } from '@tandian/kernel';

export interface OtherContexts {
  closeToNewBusiness(accountId: AccountId): Promise<void>;
  findOpenBusiness(accountId: AccountId): Promise<string[]>;
  collectRecords(accountId: AccountId): Promise<Record<string, unknown[] | AsyncIterable<unknown>>>;
}
