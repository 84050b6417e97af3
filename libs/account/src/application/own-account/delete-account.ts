import type { Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../account-dto';
import type { AccountPorts } from '../ports';

export const deleteAccount =
  ({ accounts, otherContexts }: Pick<AccountPorts, 'accounts' | 'otherContexts'>) =>
  async ({ by }: { by: Viewer }): Promise<AccountDto> => {
    const openBusiness = await otherContexts.findOpenBusiness(by.accountId);
    const account = await accounts.update(by.accountId, (it) => it.delete(openBusiness));
    return toAccountDto(account.state, by.party);
  };
