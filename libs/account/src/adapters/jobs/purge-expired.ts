import { addDays, type Clock } from '@tandian/kernel';
import { type NightlyJob, Prisma, purge } from '@tandian/platform';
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
    return `${sessions} sessions and the codes of ${phones} phones deleted`;
  },
});
