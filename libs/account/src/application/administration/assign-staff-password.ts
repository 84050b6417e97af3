import type { AccountId, Viewer } from '@tandian/kernel';
import type { Password } from '../../domain/account/password';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface AssignStaffPasswordCommand {
  accountId: AccountId;
  password: Password;
  by: Viewer;
}

export const assignStaffPassword =
  ({
    accounts,
    secrets,
    sessions,
    clock,
  }: Pick<AccountPorts, 'accounts' | 'secrets' | 'sessions' | 'clock'>) =>
  async ({ accountId, password, by }: AssignStaffPasswordCommand): Promise<AccountDto> => {
    const hash = await secrets.hashPassword(password);
    const account = await accounts.update(accountId, (it) =>
      it.assignStaffPassword(by, hash, clock.now()),
    );
    await sessions.closeAll(accountId);
    return toAccountDto(account.state, 'staff');
  };
