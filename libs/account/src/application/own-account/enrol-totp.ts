import type { AccountId } from '@tandian/kernel';
import { z } from 'zod';
import { type AccountDto, toAccountDto } from '../account-dto';
import type { AccountPorts } from '../ports';

type Ports = Pick<AccountPorts, 'accounts' | 'authenticators'>;

export const totpDto = z
  .object({ secret: z.string(), uri: z.string().describe('To show as a QR code.') })
  .meta({ id: 'Totp' });

export const startTotp =
  ({ accounts, authenticators }: Ports) =>
  async ({ accountId }: { accountId: AccountId }): Promise<z.output<typeof totpDto>> => {
    const { email } = (await accounts.get(accountId)).state;
    const { sealedSecret, ...totp } = authenticators.create(email?.address ?? accountId);
    await accounts.update(accountId, (account) => account.startTotp(sealedSecret));
    return totp;
  };

export interface ConfirmTotpCommand {
  accountId: AccountId;
  totp: string;
  /** Other sessions were opened with the password alone, and are closed. */
  token: string;
}

export const confirmTotp =
  ({ accounts, authenticators, sessions }: Ports & Pick<AccountPorts, 'sessions'>) =>
  async ({ accountId, totp, token }: ConfirmTotpCommand): Promise<AccountDto> => {
    const account = await accounts.update(accountId, (it) =>
      it.confirmTotp(authenticators.check(totp)),
    );
    await sessions.closeAll(accountId, token);
    return toAccountDto(account.state, 'staff');
  };
