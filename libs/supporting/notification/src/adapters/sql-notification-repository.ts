import type { PlatformFor } from '@tandian/context';
import { values } from '@tandian/contracts';
import { given, groupedWrite, newestFirst, type Prisma, type Rows, Table } from '@tandian/database';
import { found, newId } from '@tandian/kernel';
import { jsonColumn } from '@tandian/repositories';
import { z } from 'zod';
import type { Inboxes, NotificationDto, NotificationPorts, UnreadDto } from '../application/inbox';
import { type NoticeKind, notices } from '../domain/notices';
import { type Facts, type Notification, type Recipient, word } from '../domain/notification';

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

export function deliverToTable({
  database,
  clock,
}: NotificationPlatform): NotificationPorts['deliver'] {
  const table = new Table<Rows.Notification>(database, 'notification.notification');
  const insert = groupedWrite(database, (lists: Rows.Notification[][]) =>
    table.insert(lists.flat()),
  );
  return async (notifications) => {
    const createdAt = clock.now();
    // Someone who is told in two of their roles still has one phone.
    const isTexted = (it: Notification): boolean =>
      notices[it.kind].urgent === true &&
      notifications.find(({ accountId }) => accountId === it.accountId) === it;
    await insert(
      notifications.map((it) => ({
        id: newId(),
        ...it,
        facts: facts.write(it.facts),
        createdAt,
        readAt: null,
        smsDueAt: isTexted(it) ? createdAt : null,
        smsAttempts: 0,
        smsSentAt: null,
      })),
    );
  };
}

export function sqlInboxes({ database, clock, region }: NotificationPlatform): Inboxes {
  const of = ({ accountId, party }: Recipient): Prisma.NotificationWhereInput => ({
    accountId,
    party,
  });
  const countUnread = async (reader: Recipient): Promise<UnreadDto> => ({
    unread: await database.client.notification.count({ where: { ...of(reader), readAt: null } }),
  });

  return {
    countUnread,

    listNotifications: ({ reader, language, status, ...request }) =>
      newestFirst(
        request,
        database.client.notification,
        { ...of(reader), ...(status && { readAt: status === 'read' ? { not: null } : null }) },
        (row: Rows.Notification): NotificationDto => ({
          id: row.id as NotificationDto['id'],
          status: row.readAt ? 'read' : 'unread',
          kind: row.kind,
          ...word(contentOf(row), language, region.timeZone),
          subject: { type: notices[row.kind as NoticeKind].about, id: row.subjectId },
          createdAt: row.createdAt,
          actions: row.readAt ? [] : ['read'],
        }),
      ),

    async markRead({ reader, id }) {
      const where = { ...of(reader), ...given({ id }) };
      if (id)
        found(await database.client.notification.findFirst({ where }), {
          en: 'notification',
          zh: '通知',
        });
      await database.client.notification.updateMany({
        where: { ...where, readAt: null },
        data: { readAt: clock.now() },
      });
      return countUnread(reader);
    },
  };
}
