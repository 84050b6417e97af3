import type { AccountId } from '@tandian/kernel';

export interface OtherContexts {
  findOpenBusiness(accountId: AccountId): Promise<string[]>;
  collectRecords(accountId: AccountId): Promise<Record<string, unknown[]>>;
}
