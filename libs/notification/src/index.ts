export { notificationDto, notificationStatuses, unreadDto } from './application/inbox';
export * from './notification-context';
