import { addDays, newId } from '@tandian/kernel';
import { after, aMerchant, refusalBy, refusedWith } from '@tandian/kernel/testing';
import { roleToActIn, Team } from './team';

const rules = { maxMembers: 2, daysToRemember: 180 };
const now = new Date('2026-06-01T00:00:00Z');
const owner = aMerchant();
const [manager, accountant] = [newId(), newId()];

const adding =
  (id, role = 'manager', by = owner) =>
  (team) =>
    team.add(by, id, role, rules, now);
const leaving = (id) => (team) => team.leave(id, rules, now);
const aTeam = (...happenings) =>
  after(
    Team.restore({ id: owner.accountId, members: [], leavers: [] }),
    adding(manager),
    ...happenings,
  );
const rolesIn = (team) => team.state.members.map(({ id, role }) => [id, role]);

describe('a team', () => {
  it('takes a member in the role that the owner gives', () => {
    const team = aTeam();
    adding(accountant, 'accountant')(team);
    expect(rolesIn(team)).toEqual([
      [manager, 'manager'],
      [accountant, 'accountant'],
    ]);
    expect(team.events).toEqual([
      { type: 'MemberAdded', memberId: accountant, role: 'accountant' },
    ]);
  });

  it('takes nobody twice, not its owner, and no more than the rules allow', () => {
    expect(refusalBy(aTeam(), adding(manager, 'accountant'))).toBe('already_a_member');
    expect(refusalBy(aTeam(), adding(owner.accountId))).toBe('owner_as_member');
    expect(refusalBy(aTeam(adding(accountant)), adding(newId()))).toBe('too_many_members');
  });

  it.each([
    ['a stranger', aMerchant()],
    ['a member who acts for the business', { ...owner, memberId: manager }],
  ])('is not changed by %s', (_who, by) => {
    expect([
      refusalBy(aTeam(), adding(accountant, 'accountant', by)),
      refusalBy(aTeam(), (team) => team.changeRole(by, manager, 'accountant')),
      refusalBy(aTeam(), (team) => team.remove(by, manager)),
    ]).toEqual(['not_found', 'not_found', 'not_found']);
  });

  it('tells of a new role, and not of the same one again', () => {
    const team = aTeam();
    team.changeRole(owner, manager, 'accountant');
    team.changeRole(owner, manager, 'accountant');
    expect(rolesIn(team)).toEqual([[manager, 'accountant']]);
    expect(team.events).toEqual([{ type: 'RoleChanged', memberId: manager, role: 'accountant' }]);
  });

  it('forgets a member whom the owner removes', () => {
    const team = aTeam((it) => it.remove(owner, manager));
    expect(team.state).toMatchObject({ members: [], leavers: [] });
    expect(refusalBy(team, (it) => it.remove(owner, manager))).toBe('not_found');
  });

  it('keeps someone who leaves by themselves from its offers for a time', () => {
    const team = aTeam(leaving(manager));
    expect(team.state).toMatchObject({
      members: [],
      leavers: [{ id: manager, barredUntil: addDays(now, 180) }],
    });
    expect(refusalBy(team, leaving(manager))).toBe('not_found');
  });

  it('no longer counts as a leaver someone whom the owner takes back', () => {
    expect(aTeam(leaving(manager), adding(manager)).state.leavers).toEqual([]);
  });

  it("ends with its owner's account, and tells of each member", () => {
    const team = aTeam(adding(accountant), leaving(accountant));
    team.disband();
    expect(team.state).toMatchObject({ members: [], leavers: [] });
    expect(team.events).toEqual([{ type: 'MemberRemoved', memberId: manager, role: 'manager' }]);
  });
});

describe('a member', () => {
  const actingWhile = (ownerStatus) => () => roleToActIn({ role: 'manager', ownerStatus });

  it("acts for a business only while its owner's account is active", () => {
    expect(actingWhile('active')()).toBe('manager');
    expect(refusedWith(actingWhile('suspended'))).toBe('business_suspended');
    expect(refusedWith(actingWhile('deleted'))).toBe('not_a_member');
  });
});
