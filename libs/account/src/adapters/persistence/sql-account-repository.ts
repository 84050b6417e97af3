import { accountEvents } from '@tandian/contracts';
import { idsWhere, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import {
  type AccountId,
  type Category,
  found,
  type ImageId,
  type Language,
  PhoneNumber,
  type Role,
} from '@tandian/kernel';
import { SqlRepository, type Storage } from '@tandian/repositories';
import { searchIndex } from '@tandian/search';
import {
  Account,
  type AccountEvent,
  accountLifeCycle,
  type AccountState,
  type AccountStatus,
} from '../../domain/account/account';
import { EmailTaken, PhoneTaken } from '../../domain/account/account-refusals';
import type { AccountRepository } from '../../domain/account/account-repository';
import { Email } from '../../domain/account/email';
import type { Profile } from '../../domain/account/profile';
import type { FormerIdentities } from '../../domain/identity';
import type { AccountDatabase } from './account-database';

const toRow = ({ profile, totp, access, ...account }: AccountState): Rows.Account => ({
  totpSecret: totp?.sealedSecret ?? null,
  totpStep: totp?.lastStep ?? null,
  ...account,
  ...profile,
  phone: account.phone?.e164 ?? null,
  email: account.email?.address ?? null,
  roles: [...account.roles],
  formerIds: [...account.formerIds],
  grantedBy: [...access.grantedBy],
  grantedAt: access.grantedAt,
  interests: [...profile.interests],
});

export const toAccountState = (row: Rows.Account): AccountState => ({
  id: row.id as AccountId,
  status: row.status as AccountStatus,
  phone: row.phone === null ? null : PhoneNumber.restore(row.phone),
  email: row.email === null ? null : Email.parse(row.email),
  passwordHash: row.passwordHash,
  totp: row.totpSecret === null ? null : { sealedSecret: row.totpSecret, lastStep: row.totpStep },
  roles: row.roles as Role[],
  suspensionNote: row.suspensionNote,
  suspendedAt: row.suspendedAt,
  formerIds: row.formerIds as AccountId[],
  access: { grantedBy: row.grantedBy as AccountId[], grantedAt: row.grantedAt },
  profile: {
    nickname: row.nickname,
    avatarId: row.avatarId as ImageId | null,
    gender: row.gender as Profile['gender'],
    country: row.country,
    province: row.province,
    city: row.city,
    interests: row.interests as Category[],
    language: row.language as Language | null,
  },
  createdAt: row.createdAt,
});

const takeEvents = eventsOf(({ id }: AccountState) => ({ accountId: id })).as<AccountEvent>({
  Registered: accountEvents.registered,
  RolesChanged: accountEvents.rolesChanged,
  PhoneChanged: accountEvents.phoneChanged,
  PasswordChanged: accountEvents.passwordChanged,
  TotpEnrolled: accountEvents.totpEnrolled,
  Suspended: accountEvents.suspended,
  Reinstated: accountEvents.reinstated,
  Deleted: accountEvents.deleted,
  Returned: accountEvents.returned,
  AccessGranted: accountEvents.accessGranted,
});

const restore = (row: Rows.Account): Account => Account.restore(toAccountState(row));

/** The nickname is first, since customers may find an account by nothing else. */
export const accountSearch = searchIndex<Rows.Account>('account.account', {
  nickname: 'text',
  phone: 'text',
  email: 'text',
  city: 'city',
});

export class SqlAccountRepository
  extends SqlRepository<Account, Rows.Account, AccountDatabase>
  implements AccountRepository
{
  constructor(
    storage: Storage<AccountDatabase>,
    private readonly formerIdentities: FormerIdentities,
  ) {
    super(storage, {
      table: 'account.account',
      subject: accountLifeCycle.subject,
      toRow,
      restore,
      search: accountSearch,
      takeEvents,
      conflicts: { account_phone_key: PhoneTaken, account_email_key: EmailTaken },
    });
  }

  async findByEmail({ address }: Email): Promise<Account | undefined> {
    const row = await this.client.account.findUnique({ where: { email: address } });
    return row ? restore(row) : undefined;
  }

  async findByPhone({ e164 }: PhoneNumber): Promise<Account | undefined> {
    const row = await this.client.account.findUnique({ where: { phone: e164 } });
    return row ? restore(row) : undefined;
  }

  async addUnlessPhoneTaken(account: Account): Promise<Account> {
    await this.addIfAbsent(account);
    return found(await this.findByPhone(account.boundPhone()), accountLifeCycle.subject);
  }

  whileLocked<Result>(ids: readonly AccountId[], work: () => Promise<Result>): Promise<Result> {
    return this.storage.database.transaction(async () => {
      await this.table.lock(ids);
      return work();
    });
  }

  findSuccessorIds(formerId: AccountId): Promise<AccountId[]> {
    return idsWhere(this.client.account, { formerIds: { has: formerId } });
  }

  protected override async saveChildren(
    { state }: Account,
    events: readonly AccountEvent[],
  ): Promise<void> {
    for (const event of events)
      if ('gaveUp' in event) await this.formerIdentities.remember(state.id, event.gaveUp);
  }
}
