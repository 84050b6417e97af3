import { Email, EmailTaken, Password } from '@tandian/account';
import { type Application, loadSettings, openApplication } from '@tandian/composition';
import { Refusal } from '@tandian/kernel';
import { createLogger, type Process } from '@tandian/runtime';
import { type Settings, StartFailure } from '@tandian/settings';
import { randomBytes } from 'node:crypto';
import { say } from '../say';
import { withAnyDatabase } from '../services';

export interface AdminLogin {
  readonly email: Email;
  readonly password: Password;
  readonly isGenerated: boolean;
}

function named<Value>(setting: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    throw error instanceof Refusal ? new StartFailure(`${setting}: ${error.message}`) : error;
  }
}

export const adminLoginOf = ({ firstAdmin }: Settings, email?: string): AdminLogin => ({
  email: named(email ? '--email' : 'TANDIAN_ADMIN_EMAIL', () =>
    Email.parse(email ?? firstAdmin.email ?? 'admin@tandian.example'),
  ),
  password: named('TANDIAN_ADMIN_PASSWORD', () =>
    Password.parse(firstAdmin.password ?? randomBytes(15).toString('base64url')),
  ),
  isGenerated: firstAdmin.password === undefined,
});

async function create(
  { account }: Application,
  { email, password, isGenerated }: AdminLogin,
): Promise<void> {
  await account.createStaff({ email, password, roles: ['admin'], nickname: null });
  say(
    `Created the admin ${email.address}${isGenerated ? ` with the password ${password.reveal()} (shown only this once)` : ''}`,
  );
}

export async function ensureFirstAdmin(application: Application, login: AdminLogin): Promise<void> {
  const { data: admins } = await application.account.listAccounts({ roles: ['admin'], limit: 1 });
  if (admins.length > 0) return;
  await create(application, login).catch((error: unknown) => {
    // Another process that started at the same moment has just done it.
    if (!(error instanceof Refusal && error.code === EmailTaken.code)) throw error;
  });
}

export async function createAdmin(process: Process, { email }: { email?: string }): Promise<void> {
  const settings = loadSettings();
  const login = adminLoginOf(settings, email);
  const stage = { lifetime: process.lifetime, logger: createLogger('silent') };
  await create(await openApplication(stage, await withAnyDatabase(process, settings)), login);
  process.exit();
}
