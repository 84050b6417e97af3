import type { AccountId, TeamRole, Viewer } from '@tandian/kernel';
import { type MemberDto, toMemberDto } from '../dto/team-dto';
import type { AccountPorts } from '../ports';

export interface ChangeMemberRoleCommand {
  by: Viewer;
  memberId: AccountId;
  role: TeamRole;
}

export const changeMemberRole =
  ({ accounts, teams }: Pick<AccountPorts, 'accounts' | 'teams'>) =>
  async ({ by, memberId, role }: ChangeMemberRoleCommand): Promise<MemberDto> => {
    const team = await teams.update(by.accountId, (it) => it.changeRole(by, memberId, role));
    return toMemberDto(team.member(memberId), (await accounts.get(memberId)).state);
  };
