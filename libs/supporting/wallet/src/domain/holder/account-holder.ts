import { AccountDeleted, type Person } from '@tandian/kernel';

/** An account, as far as its money is concerned. */
export interface AccountHolder extends Person {
  readonly status: 'active' | 'suspended' | 'deleted';
}

export function assertNotDeleted({ status }: AccountHolder): void {
  if (status === 'deleted') throw AccountDeleted();
}
