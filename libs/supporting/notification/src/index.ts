export { notificationDto, notificationStatuses, unreadDto } from './application/inbox';
export { textTemplates } from './domain/text-templates';
export * from './notification-context';
