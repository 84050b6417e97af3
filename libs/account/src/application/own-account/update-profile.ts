import type { Viewer } from '@tandian/kernel';
import type { Profile } from '../../domain/account/profile';
import { type AccountDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';

export interface UpdateProfileCommand {
  by: Viewer;
  changes: Partial<Profile>;
}

export const updateProfile =
  ({ accounts, uploads }: Pick<AccountPorts, 'accounts' | 'uploads'>) =>
  async ({ by, changes }: UpdateProfileCommand): Promise<AccountDto> => {
    await uploads.assertUploaded(by.accountId, 'avatar', [changes.avatarId]);
    const account = await accounts.update(by.accountId, (it) => it.updateProfile(changes));
    return toAccountDto(account.state, by.party);
  };
