import type { Viewer } from '@tandian/kernel';
import type { z } from 'zod';
import type { totpDto } from '../dto/sign-in-dto';
import type { AccountPorts } from '../ports';

export interface StartTotpCommand {
  by: Viewer;
}

export const startTotp =
  ({ accounts, authenticators }: Pick<AccountPorts, 'accounts' | 'authenticators'>) =>
  async ({ by }: StartTotpCommand): Promise<z.output<typeof totpDto>> => {
    const { email } = (await accounts.get(by.accountId)).state;
    const { sealedSecret, ...totp } = authenticators.create(email?.address ?? by.accountId);
    await accounts.update(by.accountId, (account) => account.startTotp(sealedSecret));
    return totp;
  };
