import type { AccountId } from '@tandian/kernel';
import type { AccountPorts } from '../ports';

export interface SignOutEverywhereCommand {
  accountId: AccountId;
}

export const signOutEverywhere =
  ({ sessions }: Pick<AccountPorts, 'sessions'>) =>
  ({ accountId }: SignOutEverywhereCommand): Promise<void> =>
    sessions.closeAll(accountId);
