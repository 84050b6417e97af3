import type { AccountId } from '@tandian/kernel';

export interface People {
  namesOf(ids: readonly AccountId[]): Promise<(id: AccountId) => string | null>;
}
