import type { AccountId, Viewer } from '@tandian/kernel';
import type { AccountPorts } from '../ports';

export const removeMember =
  ({ teams }: Pick<AccountPorts, 'teams'>) =>
  async ({ by, memberId }: { by: Viewer; memberId: AccountId }): Promise<void> => {
    await teams.update(by.accountId, (team) => team.remove(by, memberId));
  };
