import { values } from '@tandian/contracts';
import { z } from 'zod';
import { subjectTypes } from '../../domain/notice';

export const notificationStatuses = ['unread', 'read'] as const;

export const notificationDto = z
  .object({
    id: values.idOf('notification'),
    status: z.enum(notificationStatuses),
    kind: z.string().describe('More kinds may be added.'),
    title: z.string(),
    body: z.string(),
    subject: z.object({ type: z.enum(subjectTypes), id: z.uuid() }),
    merchantId: values.accountId
      .nullable()
      .describe(
        'For a member of a team, the business that this is about: open the subject with it as `Tandian-Merchant`.',
      ),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Notification' });
export type NotificationDto = z.output<typeof notificationDto>;

export const unreadDto = z.object({ unread: z.int() }).meta({ id: 'UnreadCount' });
export type UnreadDto = z.output<typeof unreadDto>;
