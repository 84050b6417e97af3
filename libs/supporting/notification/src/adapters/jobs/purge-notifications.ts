import { Prisma } from '@tandian/database';
import { type NightlyJob, purge } from '@tandian/jobs';
import { addDays } from '@tandian/kernel';
import { KEPT_FOR_DAYS } from '../../domain/notification';
import type { NotificationPlatform } from '../persistence/sql-notification-repository';

export const purgeNotifications = ({ database, clock }: NotificationPlatform): NightlyJob => ({
  name: 'notification.purge',
  async run() {
    const isOld = Prisma.sql`created_at < ${addDays(clock.now(), -KEPT_FOR_DAYS)}`;
    const count = await purge(database, 'notification.notification', isOld);
    return { en: `${count} notifications deleted`, zh: `已删除 ${count} 条消息` };
  },
});
