import type { Context } from '@tandian/context';
import { notificationPersonalData } from './adapters/facade/notification-personal-data';
import {
  directoryFromFacades,
  type NotificationNeighbours,
} from './adapters/gateways/directory-from-facades';
import { purgeNotifications } from './adapters/jobs/purge-notifications';
import { sendTexts } from './adapters/jobs/send-texts';
import {
  type NotificationPlatform,
  sqlInboxes,
  sqlNotificationRepository,
} from './adapters/persistence/sql-notification-repository';
import { notificationSubscriptions } from './adapters/subscribers/notification-subscriptions';
import type { Inboxes } from './application/inboxes';
import type { NotificationPorts } from './application/ports';

export type NotificationUseCases = Inboxes;

export function notificationContext(
  platform: NotificationPlatform,
  neighbours: NotificationNeighbours,
): Context<NotificationUseCases> {
  const ports: NotificationPorts = {
    notifications: sqlNotificationRepository(platform),
    directory: directoryFromFacades(neighbours),
  };
  const inboxes = sqlInboxes(platform);

  return {
    useCases: inboxes,
    facade: undefined,
    subscriptions: notificationSubscriptions(ports),
    jobs: [sendTexts(platform, neighbours.accounts)],
    nightlyJobs: [purgeNotifications(platform)],
    personalData: notificationPersonalData(inboxes),
  };
}
