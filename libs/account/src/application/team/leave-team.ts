import type { AccountId, Viewer } from '@tandian/kernel';
import type { AccountPorts } from '../ports';

export const leaveTeam =
  ({ teams, rules, clock }: Pick<AccountPorts, 'teams' | 'rules' | 'clock'>) =>
  async ({ by, merchantId }: { by: Viewer; merchantId: AccountId }): Promise<void> => {
    await teams.update(merchantId, (team) => team.leave(by.accountId, rules, clock.now()));
  };
