import type { Viewer } from '@tandian/kernel';
import type { AccountPorts } from '../ports';

export interface SignOutEverywhereCommand {
  by: Viewer;
}

export const signOutEverywhere =
  ({ sessions }: Pick<AccountPorts, 'sessions'>) =>
  ({ by }: SignOutEverywhereCommand): Promise<void> =>
    sessions.closeAll(by.accountId);
