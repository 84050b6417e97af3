import type { AccountId } from '@tandian/kernel';
import type { AccountPorts } from '../ports';

/** For a deleted account: its own team ends, and it leaves the teams that it was on. */
export const endMemberships =
  ({ teams, rules, clock }: Pick<AccountPorts, 'teams' | 'rules' | 'clock'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    await teams.update(accountId, (team) => team.disband());
    for (const merchantId of await teams.findIdsWith(accountId))
      await teams.update(merchantId, (team) => {
        if (team.find(accountId)) team.leave(accountId, rules, clock.now());
      });
  };
