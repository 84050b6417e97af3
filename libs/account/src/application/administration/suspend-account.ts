import type { AccountId } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface SuspendAccountCommand {
  accountId: AccountId;
  note: string;
  adminId: AccountId;
}

export const suspendAccount =
  ({ accounts, sessions, clock }: Pick<AccountPorts, 'accounts' | 'sessions' | 'clock'>) =>
  async ({ accountId, note, adminId }: SuspendAccountCommand): Promise<AccountDto> => {
    const account = await accounts.update(accountId, (it) =>
      it.suspend(note, adminId, clock.now()),
    );
    await sessions.closeAll(accountId);
    return toAccountDto(account.state, 'staff');
  };
