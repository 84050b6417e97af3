import type { AccountPorts } from '../ports';

export interface SignOutCommand {
  token: string;
}

export const signOut =
  ({ sessions }: Pick<AccountPorts, 'sessions'>) =>
  ({ token }: SignOutCommand): Promise<void> =>
    sessions.close(token);
