import type { AccountId } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../account-dto';
import type { SessionPorts } from '../sign-in/open-session';

export interface SuspendAccountCommand {
  accountId: AccountId;
  note: string;
  adminId: AccountId;
}

export const suspendAccount =
  ({ accounts, sessions }: SessionPorts) =>
  async ({ accountId, note, adminId }: SuspendAccountCommand): Promise<AccountDto> => {
    const account = await accounts.update(accountId, (it) => it.suspend(note, adminId));
    await sessions.closeAll(accountId);
    return toAccountDto(account.state, 'staff');
  };
