import type { ShortLinks } from '@tandian/content-links';
import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { AccountFacade, PersonalDataFacade } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import type { Uploads } from '@tandian/kernel';
import { waitingList } from '@tandian/repositories';
import { indexStoredRecords } from '@tandian/search';
import { accountFacade } from './adapters/facade/account-facade';
import { accountFinder } from './adapters/facade/account-finder';
import { accountPersonalData } from './adapters/facade/account-personal-data';
import { channelSignalSource } from './adapters/facade/channel-signal-source';
import { personalDataHolders } from './adapters/gateways/personal-data-holders';
import { purgeExpired } from './adapters/jobs/purge-expired';
import { shortProfileChecks } from './adapters/jobs/short-profile-checks';
import type { AccountModels } from './adapters/persistence/account-database';
import { sqlAccountQueries } from './adapters/persistence/sql-account-queries';
import { accountSearch, SqlAccountRepository } from './adapters/persistence/sql-account-repository';
import { SqlChannelRepository } from './adapters/persistence/sql-channel-repository';
import { sqlFormerIdentityRepository } from './adapters/persistence/sql-former-identity-repository';
import { sqlPhoneVerificationRepository } from './adapters/persistence/sql-phone-verification-repository';
import { sqlSessionRepository } from './adapters/persistence/sql-session-repository';
import { sqlTeamQueries } from './adapters/persistence/sql-team-queries';
import { sqlTeamRepository } from './adapters/persistence/sql-team-repository';
import { nodeSecrets } from './adapters/providers/node-secrets';
import { rateLimitedAttempts } from './adapters/providers/rate-limited-attempts';
import { smsCodeSender } from './adapters/providers/sms-code-sender';
import { totpAuthenticators } from './adapters/providers/totp-authenticators';
import { accountSubscriptions } from './adapters/subscribers/account-subscriptions';
import type { AccountQueries, TeamQueries } from './application/account-queries';
import { assignStaffPassword } from './application/administration/assign-staff-password';
import { assignStaffRoles } from './application/administration/assign-staff-roles';
import { createStaff } from './application/administration/create-staff';
import { reinstateAccount } from './application/administration/reinstate-account';
import { replaceLostPhone } from './application/administration/replace-lost-phone';
import { suspendAccount } from './application/administration/suspend-account';
import { addChannel } from './application/channels/add-channel';
import { approveChannel } from './application/channels/approve-channel';
import { askForProof } from './application/channels/ask-for-proof';
import { editChannel } from './application/channels/edit-channel';
import { rejectChannel } from './application/channels/reject-channel';
import { removeChannel } from './application/channels/remove-channel';
import { revokeChannel } from './application/channels/revoke-channel';
import type { Sessions } from './application/gateways/sessions';
import { bindPhone } from './application/own-account/bind-phone';
import { changePassword } from './application/own-account/change-password';
import { changePhone } from './application/own-account/change-phone';
import { confirmTotp } from './application/own-account/confirm-totp';
import { deleteAccount } from './application/own-account/delete-account';
import { downloadData } from './application/own-account/download-data';
import { resetPassword } from './application/own-account/reset-password';
import { startTotp } from './application/own-account/start-totp';
import { updateProfile } from './application/own-account/update-profile';
import type { AccountPorts } from './application/ports';
import { requestCode } from './application/sign-in/request-code';
import { signInWithCode } from './application/sign-in/sign-in-with-code';
import { signInWithPassword } from './application/sign-in/sign-in-with-password';
import { signOut } from './application/sign-in/sign-out';
import { signOutEverywhere } from './application/sign-in/sign-out-everywhere';
import { signUpWithEmail } from './application/sign-in/sign-up-with-email';
import { addMember } from './application/team/add-member';
import { changeMemberRole } from './application/team/change-member-role';
import { getTeamRole } from './application/team/get-team-role';
import { leaveTeam } from './application/team/leave-team';
import { removeMember } from './application/team/remove-member';
import type { AccountRules } from './domain/account-rules';

const useCases = {
  requestCode,
  signInWithCode,
  signInWithPassword,
  signUpWithEmail,
  signOut,
  signOutEverywhere,
  updateProfile,
  bindPhone,
  changePhone,
  changePassword,
  resetPassword,
  downloadData,
  deleteAccount,
  startTotp,
  confirmTotp,
  createStaff,
  assignStaffRoles,
  assignStaffPassword,
  suspendAccount,
  reinstateAccount,
  replaceLostPhone,
  addChannel,
  editChannel,
  removeChannel,
  askForProof,
  approveChannel,
  rejectChannel,
  revokeChannel,
  addMember,
  changeMemberRole,
  removeMember,
  leaveTeam,
  getTeamRole,
};

export type AccountUseCases = Wired<typeof useCases> &
  AccountQueries &
  TeamQueries &
  Pick<Sessions, 'identify'>;

export interface AccountNeighbours {
  readonly uploads: Uploads;
  /** Absent where no other host may be contacted. */
  readonly shortLinks?: ShortLinks;
  /** A function, because those contexts are made after this one. */
  readonly personalData: () => readonly PersonalDataFacade[];
}

export function accountContext(
  platform: PlatformFor<AccountModels>,
  rules: AccountRules,
  { uploads, shortLinks, personalData }: AccountNeighbours,
): Context<AccountUseCases, AccountFacade> {
  const { database, clock } = platform;
  const formerIdentities = sqlFormerIdentityRepository(platform, rules);
  const accounts = new SqlAccountRepository(platform, formerIdentities);
  const teamQueries = sqlTeamQueries(database);
  const ports: AccountPorts = {
    accounts,
    teams: sqlTeamRepository(platform, accounts),
    channels: new SqlChannelRepository(platform, formerIdentities),
    formerIdentities,
    verifications: sqlPhoneVerificationRepository(platform),
    queries: sqlAccountQueries(database),
    sessions: sqlSessionRepository(database, rules, { totpRequired: platform.mode === 'live' }),
    secrets: nodeSecrets,
    authenticators: totpAuthenticators(platform.cipher),
    codeSender: smsCodeSender(platform, rules),
    attempts: rateLimitedAttempts(platform.rateLimits, rules),
    otherContexts: personalDataHolders(personalData),
    uploads,
    clock,
    rules,
  };

  return {
    useCases: {
      ...wire(useCases, ports),
      ...ports.queries,
      ...teamQueries,
      identify: (token, party) => ports.sessions.identify(token, party),
    },
    facade: accountFacade(database, ports),
    subscriptions: accountSubscriptions(ports),
    upgrades: [indexStoredRecords(database, accountSearch)],
    jobs: shortLinks ? [shortProfileChecks(database, ports, shortLinks)] : [],
    nightlyJobs: [purgeExpired(database, clock)],
    personalData: accountPersonalData({ ...ports.queries, ...teamQueries }),
    finders: { account: accountFinder(database) },
    signals: { channel: channelSignalSource(database, rules) },
    waitingLists: {
      channels: waitingList(
        database,
        Prisma.sql`
          SELECT id, waiting_since AS since, concat_ws(
            ' · ', (SELECT nickname FROM account.account WHERE id = account_id), substring(profile_url FROM '//(?:www[.])?([^/]+)')
          ) AS title
          FROM account.channel WHERE waiting_since IS NOT NULL`,
      ),
    },
  };
}
