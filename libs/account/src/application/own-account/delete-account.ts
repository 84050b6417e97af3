import type { Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export const deleteAccount =
  ({ accounts, otherContexts }: Pick<AccountPorts, 'accounts' | 'otherContexts'>) =>
  ({ by }: { by: Viewer }): Promise<AccountDto> =>
    // The lock comes before the question, so no business can begin between the answer and the deletion.
    accounts.whileLocked([by.accountId], async () => {
      await otherContexts.closeToNewBusiness(by.accountId);
      const openBusiness = await otherContexts.findOpenBusiness(by.accountId);
      const account = await accounts.update(by.accountId, (it) => it.delete(openBusiness));
      return toAccountDto(account.state, by.party);
    });
