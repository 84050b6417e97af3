import { newestFirst, type Rows } from '@tandian/database';
import type { Page, PageRequest } from '@tandian/kernel';
import type { TeamQueries } from '../../application/account-queries';
import { toBusinessDto, toMemberDto } from '../../application/dto/team-dto';
import type { AccountState } from '../../domain/account/account';
import type { Member } from '../../domain/team/team';
import type { AccountDatabase } from './account-database';
import { toAccountState } from './sql-account-repository';
import { toMember } from './sql-team-repository';

export function sqlTeamQueries(database: AccountDatabase): TeamQueries {
  /** The accounts on the `other` side of the memberships that match, less any that is deleted. */
  async function list<Item>(
    request: PageRequest,
    where: { merchantId: string } | { accountId: string },
    other: 'merchantId' | 'accountId',
    toItem: (member: Member, account: AccountState) => Item,
  ): Promise<Page<Item>> {
    const rows = await database.client.member.findMany({ where: { ...where, barredUntil: null } });
    const members = new Map(rows.map((row) => [row[other], toMember(row)]));
    return newestFirst(
      request,
      database.client.account,
      { AND: { id: { in: [...members.keys()] } }, status: { not: 'deleted' } },
      (row: Rows.Account) => toItem(members.get(row.id) as Member, toAccountState(row)),
    );
  }

  return {
    listMembers: ({ by, ...request }) =>
      list(request, { merchantId: by.accountId }, 'accountId', toMemberDto),
    listBusinesses: ({ by, ...request }) =>
      list(request, { accountId: by.accountId }, 'merchantId', toBusinessDto),
  };
}
