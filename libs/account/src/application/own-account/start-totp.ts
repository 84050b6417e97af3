import type { AccountId } from '@tandian/kernel';
import { z } from 'zod';
import type { AccountPorts } from '../ports';

export const totpDto = z
  .object({ secret: z.string(), uri: z.string().describe('To show as a QR code.') })
  .meta({ id: 'Totp' });

export interface StartTotpCommand {
  accountId: AccountId;
}

export const startTotp =
  ({ accounts, authenticators }: Pick<AccountPorts, 'accounts' | 'authenticators'>) =>
  async ({ accountId }: StartTotpCommand): Promise<z.output<typeof totpDto>> => {
    const { email } = (await accounts.get(accountId)).state;
    const { sealedSecret, ...totp } = authenticators.create(email?.address ?? accountId);
    await accounts.update(accountId, (account) => account.startTotp(sealedSecret));
    return totp;
  };
