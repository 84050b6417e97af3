import type { AccountId, Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface SuspendAccountCommand {
  accountId: AccountId;
  note: string;
  by: Viewer;
}

export const suspendAccount =
  ({ accounts, sessions, clock }: Pick<AccountPorts, 'accounts' | 'sessions' | 'clock'>) =>
  async ({ accountId, note, by }: SuspendAccountCommand): Promise<AccountDto> => {
    const account = await accounts.update(accountId, (it) => it.suspend(by, note, clock.now()));
    await sessions.closeAll(accountId);
    return toAccountDto(account.state, 'staff');
  };
