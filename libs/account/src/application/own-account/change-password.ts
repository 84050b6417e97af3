import type { AccountId } from '@tandian/kernel';
import { WrongPassword } from '../../domain/account/account-refusals';
import type { Password } from '../../domain/account/password';
import type { AccountPorts } from '../ports';

export interface ChangePasswordCommand {
  accountId: AccountId;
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
    accountId,
    currentPassword,
    password,
    token,
    address,
  }: ChangePasswordCommand): Promise<void> => {
    await attempts.countPassword(accountId, address);
    const { state } = await accounts.get(accountId);
    if (!(await secrets.passwordMatches(currentPassword, state.passwordHash)))
      throw WrongPassword();
    const hash = await secrets.hashPassword(password);
    await accounts.update(accountId, (account) => account.changePassword(hash));
    await sessions.closeAll(accountId, token);
  };
