import type { AccountId } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export const reinstateAccount =
  ({ accounts }: Pick<AccountPorts, 'accounts'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<AccountDto> =>
    toAccountDto(
      (await accounts.update(accountId, (account) => account.reinstate())).state,
      'staff',
    );
