import { Prisma } from '@tandian/database';
import { type NightlyJob, purge } from '@tandian/jobs';
import { addDays, type Clock } from '@tandian/kernel';
import type { AccountDatabase } from '../persistence/account-database';

export const purgeExpired = (database: AccountDatabase, clock: Clock): NightlyJob => ({
  name: 'account.purge',
  async run() {
    const sessions = await purge(database, 'account.session', Prisma.sql`expires_at < now()`);
    const phones = await purge(
      database,
      'account.phone_verification',
      Prisma.sql`last_used_at < ${addDays(clock.now(), -1)}`,
    );
    const identities = await purge(
      database,
      'account.former_identity',
      Prisma.sql`keep_until <= ${clock.now()}`,
    );
    await purge(database, 'account.member', Prisma.sql`barred_until <= ${clock.now()}`);
    return {
      en: `${sessions} sessions, the codes of ${phones} phones and ${identities} former phones and profiles deleted`,
      zh: `已删除 ${sessions} 个登录会话、${phones} 个手机号的验证码，以及 ${identities} 条曾用手机号和主页`,
    };
  },
});
