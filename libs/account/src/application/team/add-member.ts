import type { PhoneNumber, TeamRole, Viewer } from '@tandian/kernel';
import { Account } from '../../domain/account/account';
import { type MemberDto, toMemberDto } from '../dto/team-dto';
import type { AccountPorts } from '../ports';

export interface AddMemberCommand {
  by: Viewer;
  phone: PhoneNumber;
  role: TeamRole;
}

/** A phone that has no account gets one, so a member can be added before they have ever signed in. */
export const addMember =
  ({
    accounts,
    teams,
    rules,
    clock,
  }: Pick<AccountPorts, 'accounts' | 'teams' | 'rules' | 'clock'>) =>
  async ({ by, phone, role }: AddMemberCommand): Promise<MemberDto> => {
    (await accounts.get(by.accountId)).boundPhone();
    const { id } = (await accounts.addUnlessPhoneTaken(Account.withPhone(phone, clock.now())))
      .state;
    // With both accounts locked, neither can be deleted and erased before the member is on the team.
    return accounts.whileLocked([by.accountId, id], async () => {
      const person = await accounts.get(id);
      for (const account of [person, await accounts.get(by.accountId)]) account.assertNotDeleted();
      const team = await teams.update(by.accountId, (it) =>
        it.add(by, id, role, rules, clock.now()),
      );
      return toMemberDto(team.member(id), person.state);
    });
  };
