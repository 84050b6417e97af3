import type { NotificationRepository } from '../domain/notification';
import type { Directory } from './gateways/directory';

export interface NotificationPorts {
  readonly notifications: NotificationRepository;
  readonly directory: Directory;
}
