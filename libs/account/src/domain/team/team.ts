import {
  type AccountId,
  addDays,
  Aggregate,
  found,
  NotFound,
  personOf,
  type TeamRole,
  type Viewer,
} from '@tandian/kernel';
import type { AccountRules } from '../account-rules';
import type { AccountStatus } from '../account/account';
import {
  AlreadyAMember,
  BusinessSuspended,
  NotAMember,
  OwnerAsMember,
  TooManyMembers,
} from './team-refusals';

const memberSubject = { en: 'member', zh: '成员' };
const businessSubject = { en: 'business', zh: '商家' };

export interface Member {
  readonly id: AccountId;
  readonly role: TeamRole;
  readonly addedAt: Date;
}

/** Someone who left without the owner's say. A manager must not pay for an order, leave, and claim it. */
interface Leaver extends Member {
  readonly barredUntil: Date;
}

export interface TeamState {
  /** The owner's account. */
  readonly id: AccountId;
  readonly members: readonly Member[];
  readonly leavers: readonly Leaver[];
}

export interface TeamEvent {
  readonly type: 'MemberAdded' | 'RoleChanged' | 'MemberRemoved' | 'MemberLeft';
  readonly memberId: AccountId;
  readonly role: TeamRole;
}

/** What is known of one person's place in one business. */
export interface Membership {
  readonly role: TeamRole;
  readonly ownerStatus: AccountStatus;
}

/** The role in which someone acts for a business. Nobody can do more for it than its owner can. */
export function roleToActIn(membership: Membership | undefined): TeamRole {
  if (!membership || membership.ownerStatus === 'deleted') throw NotAMember();
  if (membership.ownerStatus === 'suspended') throw BusinessSuspended();
  return membership.role;
}

const without = <Person extends Member>(people: readonly Person[], id: AccountId): Person[] =>
  people.filter((it) => it.id !== id);

/** The people who act for one merchant's business. Every merchant has one, and most are empty. */
export class Team extends Aggregate<TeamState, TeamEvent> {
  static restore(state: TeamState): Team {
    return new Team(state);
  }

  add(by: Viewer, id: AccountId, role: TeamRole, { maxMembers }: AccountRules, now: Date): void {
    const { members, leavers } = this.state;
    this.assertOwner(by);
    if (id === this.state.id) throw OwnerAsMember();
    if (this.find(id)) throw AlreadyAMember();
    if (members.length >= maxMembers) throw TooManyMembers(maxMembers);
    this.change({
      members: [...members, { id, role, addedAt: now }],
      leavers: without(leavers, id),
    });
    this.record({ type: 'MemberAdded', memberId: id, role });
  }

  changeRole(by: Viewer, id: AccountId, role: TeamRole): void {
    this.assertOwner(by);
    if (this.member(id).role === role) return;
    this.change({ members: this.state.members.map((it) => (it.id === id ? { ...it, role } : it)) });
    this.record({ type: 'RoleChanged', memberId: id, role });
  }

  remove(by: Viewer, id: AccountId): void {
    this.assertOwner(by);
    this.dismiss(this.member(id));
  }

  leave(id: AccountId, { daysToRemember }: AccountRules, now: Date): void {
    const member = found(this.find(id), businessSubject);
    this.change({
      members: without(this.state.members, id),
      leavers: [...this.state.leavers, { ...member, barredUntil: addDays(now, daysToRemember) }],
    });
    this.record({ type: 'MemberLeft', memberId: id, role: member.role });
  }

  /** For an owner whose account is deleted. */
  disband(): void {
    for (const member of this.state.members) this.dismiss(member);
    this.change({ leavers: [] });
  }

  member(id: AccountId): Member {
    return found(this.find(id), memberSubject);
  }

  find(id: AccountId): Member | undefined {
    return this.state.members.find((it) => it.id === id);
  }

  private dismiss({ id, role }: Member): void {
    this.change({ members: without(this.state.members, id) });
    this.record({ type: 'MemberRemoved', memberId: id, role });
  }

  private assertOwner(by: Viewer): void {
    if (personOf(by) !== this.state.id) throw NotFound(businessSubject);
  }
}

export interface TeamRepository {
  /** Locks and loads the team, lets `decide` change it, and saves it with its events. */
  update(merchantId: AccountId, decide: (team: Team) => void): Promise<Team>;
  findMembership(merchantId: AccountId, memberId: AccountId): Promise<Membership | undefined>;
  /** The merchants whose teams this person is on. */
  findIdsWith(memberId: AccountId): Promise<AccountId[]>;
}
