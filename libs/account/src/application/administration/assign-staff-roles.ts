import type { AccountId, StaffRole, Viewer } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface AssignStaffRolesCommand {
  accountId: AccountId;
  roles: readonly StaffRole[];
  by: Viewer;
}

export const assignStaffRoles =
  ({ accounts, clock }: Pick<AccountPorts, 'accounts' | 'clock'>) =>
  async ({ accountId, roles, by }: AssignStaffRolesCommand): Promise<AccountDto> => {
    const account = await accounts.update(accountId, (it) =>
      it.assignStaffRoles(by, roles, clock.now()),
    );
    return toAccountDto(account.state, 'staff');
  };
