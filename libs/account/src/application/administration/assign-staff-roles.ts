import type { AccountId, StaffRole } from '@tandian/kernel';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface AssignStaffRolesCommand {
  accountId: AccountId;
  roles: readonly StaffRole[];
  adminId: AccountId;
}

export const assignStaffRoles =
  ({ accounts }: Pick<AccountPorts, 'accounts'>) =>
  async ({ accountId, roles, adminId }: AssignStaffRolesCommand): Promise<AccountDto> => {
    const account = await accounts.update(accountId, (it) => it.assignStaffRoles(roles, adminId));
    return toAccountDto(account.state, 'staff');
  };
