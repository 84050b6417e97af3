import type { Viewer } from '@tandian/kernel';
import { WrongPassword } from '../../domain/account/account-refusals';
import type { Password } from '../../domain/account/password';
import type { AccountPorts } from '../ports';

export interface ChangePasswordCommand {
  by: Viewer;
  currentPassword: string;
  password: Password;
  /** The one session that stays open. */
  token: string;
  address: string;
}

export const changePassword =
  ({
    accounts,
    secrets,
    sessions,
    attempts,
  }: Pick<AccountPorts, 'accounts' | 'secrets' | 'sessions' | 'attempts'>) =>
  async ({
    by,
    currentPassword,
    password,
    token,
    address,
  }: ChangePasswordCommand): Promise<void> => {
    await attempts.countPassword(by.accountId, address);
    const { state } = await accounts.get(by.accountId);
    if (!(await secrets.passwordMatches(currentPassword, state.passwordHash)))
      throw WrongPassword();
    const hash = await secrets.hashPassword(password);
    await accounts.update(by.accountId, (account) => account.changePassword(hash));
    await sessions.closeAll(by.accountId, token);
  };
