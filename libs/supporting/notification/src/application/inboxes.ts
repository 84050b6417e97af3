import type { Language, Page, PageRequest, Viewer } from '@tandian/kernel';
import type { NotificationDto, UnreadDto } from './dto/notification-dto';

export interface Inboxes {
  listNotifications(
    query: PageRequest & {
      by: Viewer;
      language: Language;
      status?: NotificationDto['status'];
    },
  ): Promise<Page<NotificationDto>>;
  countUnread(by: Viewer): Promise<UnreadDto>;
  /** One, or without an id all. */
  markRead(command: { by: Viewer; id?: NotificationDto['id'] }): Promise<UnreadDto>;
}
