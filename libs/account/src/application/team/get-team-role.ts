import type { AccountId, TeamRole } from '@tandian/kernel';
import { roleToActIn } from '../../domain/team/team';
import type { AccountPorts } from '../ports';

export const getTeamRole =
  ({ teams }: Pick<AccountPorts, 'teams'>) =>
  async ({
    merchantId,
    memberId,
  }: Record<'merchantId' | 'memberId', AccountId>): Promise<TeamRole> =>
    roleToActIn(await teams.findMembership(merchantId, memberId));
