import {
  AccountDeleted,
  type AccountId,
  type ActionOf,
  Aggregate,
  LifeCycle,
  newId,
  NotFound,
  type Party,
  type PhoneNumber,
  PhoneRequired,
  type Role,
  type StaffRole,
  staffRoles,
  type Viewer,
} from '@tandian/kernel';
import { type Identity, identityOfPhone } from '../identity';
import {
  AccountSuspended,
  NotOnOneself,
  OpenBusiness,
  PhoneAlreadyBound,
  WrongCredentials,
} from './account-refusals';
import type { Email } from './email';
import { emptyProfile, type Profile } from './profile';
import { isEnrolled, spendTotp, type Totp, TotpAlreadyEnrolled, type TotpCheck } from './totp';

export const accountStatuses = ['active', 'suspended', 'deleted'] as const;
export type AccountStatus = (typeof accountStatuses)[number];

export const accountLifeCycle = new LifeCycle({ en: 'account', zh: '账号' }, accountStatuses, {
  edit: { from: ['active'], by: ['merchant', 'influencer'] },
  change_phone: { from: ['active', 'suspended'], by: ['merchant', 'influencer', 'staff'] },
  suspend: { from: ['active'], to: 'suspended', by: ['staff'] },
  reinstate: { from: ['suspended'], to: 'active', by: ['staff'] },
  delete: { from: ['active'], to: 'deleted', by: ['merchant', 'influencer'] },
});

export interface AccountState {
  readonly id: AccountId;
  readonly status: AccountStatus;
  readonly phone: PhoneNumber | null;
  readonly email: Email | null;
  readonly passwordHash: string | null;
  readonly totp: Totp | null;
  readonly roles: readonly Role[];
  /** The person is shown it when they try to sign in. */
  readonly suspensionNote: string | null;
  readonly suspendedAt: Date | null;
  /** The accounts that had this one's phone or one of its profiles not long before it. */
  readonly formerIds: readonly AccountId[];
  /** The admins who added this member of staff or set their roles or password, and when the last of them did. */
  readonly access: { readonly grantedBy: readonly AccountId[]; readonly grantedAt: Date | null };
  readonly profile: Profile;
  readonly createdAt: Date;
}

export type AccountEvent =
  | { type: 'Registered' }
  | { type: 'RolesChanged'; roles: readonly Role[] }
  | { type: 'PhoneChanged' | 'Deleted'; gaveUp: readonly Identity[] }
  | { type: 'Returned'; formerId: AccountId }
  | { type: 'PasswordChanged' }
  | { type: 'AccessGranted'; how: 'added' | 'roles' | 'password' }
  | { type: 'TotpEnrolled' }
  | { type: 'Suspended'; note: string }
  | { type: 'Reinstated' };

interface Login {
  readonly email: Email;
  readonly passwordHash: string;
}

const anonymous = {
  phone: null,
  email: null,
  passwordHash: null,
  totp: null,
  suspensionNote: null,
  profile: emptyProfile,
};

const isStaff = ({ roles }: Pick<AccountState, 'roles'>): boolean =>
  staffRoles.some((role) => roles.includes(role));

/** A person. Staff accounts are apart from customers', so that nobody reviews their own work. */
export class Account extends Aggregate<AccountState, AccountEvent> {
  static withPhone(phone: PhoneNumber, now: Date): Account {
    return Account.register({ phone }, now);
  }

  static withEmail(login: Login, now: Date): Account {
    return Account.register(login, now);
  }

  static forStaff(
    login: Login,
    roles: readonly StaffRole[],
    nickname: string | null,
    now: Date,
    by?: Viewer,
  ): Account {
    const account = Account.register(
      { ...login, roles: [...new Set(roles)], profile: { ...emptyProfile, nickname } },
      now,
    );
    account.grantAccess(by, 'added', now);
    return account;
  }

  static restore(state: AccountState): Account {
    return new Account(state);
  }

  private static register(details: Partial<AccountState>, now: Date): Account {
    const account = new Account({
      id: newId(),
      status: 'active',
      roles: [],
      suspendedAt: null,
      formerIds: [],
      access: { grantedBy: [], grantedAt: null },
      createdAt: now,
      ...anonymous,
      ...details,
    });
    account.record({ type: 'Registered' });
    return account;
  }

  /** Signing in to the merchant or the influencer API is what gives that role. */
  signIn(party: Party, check?: TotpCheck): void {
    const { status, suspensionNote } = this.state;
    if (isStaff(this.state) !== (party === 'staff')) throw WrongCredentials();
    // Only someone who has proved who they are learns of a suspension.
    const totp = isEnrolled(this.state.totp) && spendTotp(this.state.totp, check);
    if (status === 'suspended') throw AccountSuspended(suspensionNote);
    if (status === 'deleted') throw WrongCredentials();

    if (totp) this.change({ totp });
    if (party !== 'staff' && !this.state.roles.includes(party))
      this.changeRoles([...this.state.roles, party]);
  }

  updateProfile(changes: Partial<Profile>): void {
    this.assertAllows('edit');
    this.change({ profile: { ...this.state.profile, ...changes } });
  }

  bindPhone(phone: PhoneNumber): void {
    if (this.state.phone) throw PhoneAlreadyBound();
    this.changePhone(phone);
  }

  changePhone(phone: PhoneNumber): void {
    this.assertAllows('change_phone');
    if (isStaff(this.state)) throw NotFound(accountLifeCycle.subject);
    const gaveUp = this.identities;
    this.change({ phone });
    this.record({ type: 'PhoneChanged', gaveUp });
  }

  boundPhone(): PhoneNumber {
    if (!this.state.phone) throw PhoneRequired();
    return this.state.phone;
  }

  changePassword(passwordHash: string): void {
    this.assertAllows('edit');
    this.change({ passwordHash });
    this.record({ type: 'PasswordChanged' });
  }

  startTotp(sealedSecret: string): void {
    if (isEnrolled(this.state.totp)) throw TotpAlreadyEnrolled();
    this.change({ totp: { sealedSecret, lastStep: null } });
  }

  confirmTotp(check: TotpCheck): void {
    if (isEnrolled(this.state.totp)) throw TotpAlreadyEnrolled();
    this.change({ totp: spendTotp(this.state.totp, check) });
    this.record({ type: 'TotpEnrolled' });
  }

  /** Not on oneself, so that the last admin cannot lock everybody out. */
  assignStaffRoles(by: Viewer, roles: readonly StaffRole[], now: Date): void {
    this.assertStaff();
    this.assertNot(by);
    this.changeRoles([...new Set(roles)]);
    this.grantAccess(by, 'roles', now);
  }

  /** Also the way back in for someone who has lost their authenticator. */
  assignStaffPassword(by: Viewer, passwordHash: string, now: Date): void {
    this.assertStaff();
    this.assertNot(by);
    this.assertAllows('edit');
    this.change({ passwordHash, totp: null });
    this.record({ type: 'PasswordChanged' });
    this.grantAccess(by, 'password', now);
  }

  suspend(by: Viewer, note: string, now: Date): void {
    this.assertNot(by);
    this.assertAllows('suspend');
    this.change({ status: 'suspended', suspensionNote: note, suspendedAt: now });
    this.record({ type: 'Suspended', note });
  }

  reinstate(): void {
    this.assertAllows('reinstate');
    this.change({ status: 'active', suspensionNote: null, suspendedAt: null });
    this.record({ type: 'Reinstated' });
  }

  /** Only the id is left, for the ledger and the orders to point to. */
  delete(openBusiness: readonly string[]): void {
    if (openBusiness.length > 0) throw OpenBusiness(openBusiness);
    this.assertAllows('delete');
    const gaveUp = this.identities;
    this.change({ ...anonymous, status: 'deleted' });
    this.record({ type: 'Deleted', gaveUp });
  }

  assertNotDeleted(): void {
    if (this.state.status === 'deleted') throw AccountDeleted();
  }

  /** Each former account is news once. */
  recogniseAs(holders: readonly AccountId[]): void {
    for (const formerId of holders) {
      if (formerId === this.state.id || this.state.formerIds.includes(formerId)) continue;
      this.change({ formerIds: [...this.state.formerIds, formerId] });
      this.record({ type: 'Returned', formerId });
    }
  }

  /** What a former account still owed or had lost when it was deleted passes on as well. */
  outlive(formerId: AccountId): void {
    if (this.state.status !== 'deleted') this.record({ type: 'Returned', formerId });
  }

  get identities(): Identity[] {
    return this.state.phone ? [identityOfPhone(this.state.phone)] : [];
  }

  /** Without `by`, it was the operator at the command line. */
  private grantAccess(
    by: Viewer | undefined,
    how: 'added' | 'roles' | 'password',
    now: Date,
  ): void {
    if (by)
      this.change({
        access: {
          grantedBy: [...new Set([...this.state.access.grantedBy, by.accountId])],
          grantedAt: now,
        },
      });
    this.record({ type: 'AccessGranted', how });
  }

  private changeRoles(roles: readonly Role[]): void {
    this.change({ roles });
    this.record({ type: 'RolesChanged', roles });
  }

  private assertStaff(): void {
    if (!isStaff(this.state)) throw NotFound({ en: 'member of staff', zh: '员工' });
  }

  private assertNot({ accountId }: Viewer): void {
    if (accountId === this.state.id) throw NotOnOneself();
  }

  private assertAllows(action: ActionOf<typeof accountLifeCycle>): void {
    accountLifeCycle.assertAllows(this.state.status, action);
  }
}
