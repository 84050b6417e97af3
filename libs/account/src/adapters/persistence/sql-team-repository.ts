import type { PlatformFor } from '@tandian/context';
import { teamEvents } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import type { AccountId, TeamRole } from '@tandian/kernel';
import type { AccountRepository } from '../../domain/account/account-repository';
import {
  type Member,
  type Membership,
  Team,
  type TeamEvent,
  type TeamRepository,
  type TeamState,
} from '../../domain/team/team';
import type { AccountModels } from './account-database';

export const toMember = ({ accountId, role, addedAt }: Rows.Member): Member => ({
  id: accountId as AccountId,
  role: role as TeamRole,
  addedAt,
});

const toTeam = (id: AccountId, rows: readonly Rows.Member[]): Team =>
  Team.restore({
    id,
    members: rows.filter(({ barredUntil }) => !barredUntil).map(toMember),
    leavers: rows.flatMap((row) =>
      row.barredUntil ? { ...toMember(row), barredUntil: row.barredUntil } : [],
    ),
  });

const toRows = ({ id: merchantId, members, leavers }: TeamState): Rows.Member[] =>
  [...members, ...leavers].map(({ id, ...member }) => ({
    merchantId,
    accountId: id,
    barredUntil: null,
    ...member,
  }));

const takeEvents = eventsOf(({ id }: TeamState) => ({ merchantId: id })).as<TeamEvent>({
  MemberAdded: teamEvents.memberAdded,
  RoleChanged: teamEvents.roleChanged,
  MemberRemoved: teamEvents.memberRemoved,
  MemberLeft: teamEvents.memberLeft,
});

/** A team has a row for each person and none of its own, so its lock is that of the owner's account. */
export const sqlTeamRepository = (
  { database, outbox }: PlatformFor<AccountModels>,
  accounts: AccountRepository,
): TeamRepository => ({
  update: (merchantId, decide) =>
    accounts.whileLocked([merchantId], async () => {
      const { member } = database.client;
      const team = toTeam(merchantId, await member.findMany({ where: { merchantId } }));
      const before = team.state;
      decide(team);
      if (team.state === before) return team;
      await member.deleteMany({ where: { merchantId } });
      await member.createMany({ data: toRows(team.state) });
      await outbox.append(takeEvents(team));
      return team;
    }),

  async findMembership(merchantId, memberId) {
    const [membership] = await database.query<Membership[]>`
      SELECT role, status AS "ownerStatus" FROM account.member JOIN account.account ON id = merchant_id
      WHERE merchant_id = ${merchantId}::uuid AND account_id = ${memberId}::uuid AND barred_until IS NULL`;
    return membership;
  },

  async findIdsWith(accountId) {
    const rows = await database.client.member.findMany({ where: { accountId, barredUntil: null } });
    return rows.map(({ merchantId }) => merchantId as AccountId);
  },
});
