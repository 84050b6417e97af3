import { values } from '@tandian/contracts';
import type { AccountId, Language, OrderId, Page, PageRequest, StoreId } from '@tandian/kernel';
import { z } from 'zod';
import { subjectTypes } from '../domain/notice';
import type { Notification, Recipient } from '../domain/notification';

export const notificationStatuses = ['unread', 'read'] as const;

export const notificationDto = z
  .object({
    id: values.idOf('notification'),
    status: z.enum(notificationStatuses),
    kind: z.string().describe('More kinds may be added.'),
    title: z.string(),
    body: z.string(),
    subject: z.object({ type: z.enum(subjectTypes), id: z.uuid() }),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Notification' });
export type NotificationDto = z.output<typeof notificationDto>;

export const unreadDto = z.object({ unread: z.int() }).meta({ id: 'UnreadCount' });
export type UnreadDto = z.output<typeof unreadDto>;

export interface Inboxes {
  listNotifications(
    query: PageRequest & {
      reader: Recipient;
      language: Language;
      status?: NotificationDto['status'];
    },
  ): Promise<Page<NotificationDto>>;
  countUnread(reader: Recipient): Promise<UnreadDto>;
  /** One, or without an id all. */
  markRead(command: { reader: Recipient; id?: NotificationDto['id'] }): Promise<UnreadDto>;
}

export interface NotificationPorts {
  readonly deliver: (notifications: readonly Notification[]) => Promise<void>;
  readonly titleOfOrder: (id: OrderId) => Promise<string>;
  readonly nameOfStore: (id: StoreId) => Promise<string>;
  readonly rolesOf: (id: AccountId) => Promise<Recipient[]>;
  readonly financeStaff: () => Promise<Recipient[]>;
}
