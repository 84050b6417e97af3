import type { StaffRole, Viewer } from '@tandian/kernel';
import { Account } from '../../domain/account/account';
import type { Email } from '../../domain/account/email';
import type { Password } from '../../domain/account/password';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface CreateStaffCommand {
  email: Email;
  password: Password;
  roles: readonly StaffRole[];
  nickname: string | null;
  /** Absent at the command line. */
  by?: Viewer;
}

export const createStaff =
  ({ accounts, secrets, clock }: Pick<AccountPorts, 'accounts' | 'secrets' | 'clock'>) =>
  async ({ email, password, roles, nickname, by }: CreateStaffCommand): Promise<AccountDto> => {
    const passwordHash = await secrets.hashPassword(password);
    const account = Account.forStaff({ email, passwordHash }, roles, nickname, clock.now(), by);
    await accounts.add(account);
    return toAccountDto(account.state, 'staff');
  };
