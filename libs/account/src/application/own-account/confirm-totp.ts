import type { Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface ConfirmTotpCommand {
  by: Viewer;
  totp: string;
  /** Other sessions were opened with the password alone, and are closed. */
  token: string;
}

export const confirmTotp =
  ({
    accounts,
    authenticators,
    sessions,
  }: Pick<AccountPorts, 'accounts' | 'authenticators' | 'sessions'>) =>
  async ({ by, totp, token }: ConfirmTotpCommand): Promise<AccountDto> => {
    const account = await accounts.update(by.accountId, (it) =>
      it.confirmTotp(authenticators.check(totp)),
    );
    await sessions.closeAll(by.accountId, token);
    return toAccountDto(account.state, 'staff');
  };
