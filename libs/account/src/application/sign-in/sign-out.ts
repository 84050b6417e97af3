import type { AccountId } from '@tandian/kernel';
import type { AccountPorts } from '../ports';

export const signOut =
  ({ sessions }: Pick<AccountPorts, 'sessions'>) =>
  ({ token }: { token: string }): Promise<void> =>
    sessions.close(token);

export const signOutEverywhere =
  ({ sessions }: Pick<AccountPorts, 'sessions'>) =>
  ({ accountId }: { accountId: AccountId }): Promise<void> =>
    sessions.closeAll(accountId);
