export {
  notificationDto,
  notificationStatuses,
  unreadDto,
} from './application/dto/notification-dto';
export { textTemplates } from './domain/text-templates';
export * from './notification-context';
