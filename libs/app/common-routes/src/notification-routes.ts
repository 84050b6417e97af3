import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { notificationDto, notificationStatuses, unreadDto } from '@tandian/notification';

export const notificationRoutes = ({ notification }: Application): Route[] => [
  route({
    name: 'listNotifications',
    summary: 'My inbox, newest first',
    method: 'get',
    path: '/notifications',
    access: 'signed_in',
    query: input.pageByStatus(notificationStatuses),
    returns: pageOf(notificationDto),
    handle: ({ caller, query, language }) =>
      notification.listNotifications({ ...query, by: caller, language }),
  }),
  route({
    name: 'getUnreadCount',
    summary: 'How many notifications are unread',
    method: 'get',
    path: '/notifications/unread-count',
    access: 'signed_in',
    returns: unreadDto,
    handle: ({ caller }) => notification.countUnread(caller),
  }),
  route({
    name: 'readAllNotifications',
    summary: 'Mark all notifications as read',
    method: 'post',
    path: '/notifications/read',
    access: 'signed_in',
    returns: unreadDto,
    handle: ({ caller }) => notification.markRead({ by: caller }),
  }),
  route({
    name: 'readNotification',
    summary: 'Mark a notification as read',
    method: 'post',
    path: '/notifications/{id}/read',
    access: 'signed_in',
    params: input.idParam(values.idOf('notification')),
    returns: unreadDto,
    handle: ({ caller, params }) => notification.markRead({ by: caller, id: params.id }),
  }),
];
