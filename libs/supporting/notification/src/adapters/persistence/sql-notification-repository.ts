import type { PlatformFor } from '@tandian/context';
import { values } from '@tandian/contracts';
import { given, groupedWrite, newestFirst, type Prisma, type Rows, Table } from '@tandian/database';
import { found, newId, type Viewer } from '@tandian/kernel';
import { jsonColumn } from '@tandian/repositories';
import { z } from 'zod';
import type { NotificationDto, UnreadDto } from '../../application/dto/notification-dto';
import type { Inboxes } from '../../application/inboxes';
import { type NoticeKind, notices } from '../../domain/notices';
import {
  type Facts,
  isTexted,
  type Notification,
  type NotificationRepository,
  type Recipient,
  word,
} from '../../domain/notification';

export type NotificationPlatform = PlatformFor<'notification'>;

const facts = jsonColumn<Facts>(
  z
    .object({ name: z.string(), count: z.number(), amount: values.money, time: values.instant })
    .partial(),
);

export const contentOf = (row: Rows.Notification): Pick<Notification, 'kind' | 'facts'> => ({
  kind: row.kind as NoticeKind,
  facts: facts.read(row.facts),
});

export function sqlNotificationRepository({
  database,
  clock,
}: NotificationPlatform): NotificationRepository {
  const table = new Table<Rows.Notification>(database, 'notification.notification');
  const insert = groupedWrite(database, async (lists: Rows.Notification[][]) => {
    const rows = lists.flat();
    await table.insert(rows.filter(({ onceKey }) => onceKey === null));
    await table.insertMissing(rows.filter(({ onceKey }) => onceKey !== null));
  });

  return {
    addAll(notifications) {
      const createdAt = clock.now();
      return insert(
        notifications.map((it) => ({
          id: newId(),
          ...it,
          merchantId: it.merchantId ?? null,
          onceKey: it.onceKey ?? null,
          facts: facts.write(it.facts),
          createdAt,
          readAt: null,
          smsDueAt: isTexted(it, notifications) ? createdAt : null,
          smsAttempts: 0,
          smsSentAt: null,
        })),
      );
    },
    async eraseOfMember({ merchantId, memberId: accountId }) {
      await database.client.notification.deleteMany({ where: { accountId, merchantId } });
    },
    async eraseAllOf(accountId) {
      await database.client.notification.deleteMany({ where: { accountId } });
    },
  };
}

export function sqlInboxes({ database, clock, region }: NotificationPlatform): Inboxes {
  const of = ({ accountId, party }: Recipient): Prisma.NotificationWhereInput => ({
    accountId,
    party,
  });
  const countUnread = async (by: Viewer): Promise<UnreadDto> => ({
    unread: await database.client.notification.count({ where: { ...of(by), readAt: null } }),
  });

  return {
    countUnread,

    listNotifications: ({ by, language, status, ...request }) =>
      newestFirst(
        request,
        database.client.notification,
        { ...of(by), ...(status && { readAt: status === 'read' ? { not: null } : null }) },
        (row: Rows.Notification): NotificationDto => ({
          id: row.id as NotificationDto['id'],
          status: row.readAt ? 'read' : 'unread',
          kind: row.kind,
          ...word(contentOf(row), language, region.timeZone),
          subject: { type: notices[row.kind as NoticeKind].about, id: row.subjectId },
          merchantId: row.merchantId as NotificationDto['merchantId'],
          createdAt: row.createdAt,
          actions: row.readAt ? [] : ['read'],
        }),
      ),

    async markRead({ by, id }) {
      const where = { ...of(by), ...given({ id }) };
      if (id)
        found(await database.client.notification.findFirst({ where }), {
          en: 'notification',
          zh: '通知',
        });
      await database.client.notification.updateMany({
        where: { ...where, readAt: null },
        data: { readAt: clock.now() },
      });
      return countUnread(by);
    },
  };
}
