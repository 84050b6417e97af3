import type { Context } from '@tandian/context';
import {
  accountEvents,
  type AccountFacade,
  type OrderFacade,
  type StoreFacade,
} from '@tandian/contracts';
import { everyItem, Prisma } from '@tandian/database';
import { subscribe } from '@tandian/events';
import { purge } from '@tandian/jobs';
import { addDays, type Party } from '@tandian/kernel';
import { sendTexts } from './adapters/send-texts';
import {
  deliverToTable,
  type NotificationPlatform,
  sqlInboxes,
} from './adapters/sql-notification-repository';
import { whoIsTold } from './adapters/who-is-told';
import { whoIsToldOfMoney } from './adapters/who-is-told-of-money';
import type { Inboxes, NotificationPorts } from './application/inbox';

export interface NotificationNeighbours {
  readonly accounts: AccountFacade;
  readonly stores: StoreFacade;
  readonly orders: OrderFacade;
}

const KEPT_FOR_DAYS = 365;
const customers = ['merchant', 'influencer'] as const;

export type NotificationUseCases = Inboxes;

export function notificationContext(
  platform: NotificationPlatform,
  { accounts, stores, orders }: NotificationNeighbours,
): Context<NotificationUseCases> {
  const { database, clock } = platform;
  const inboxes = sqlInboxes(platform);
  const ports: NotificationPorts = {
    deliver: deliverToTable(platform),
    titleOfOrder: async (id) => (await orders.getOrder(id)).title,
    nameOfStore: async (id) => (await stores.getStore(id)).name,
    async rolesOf(accountId) {
      const { roles } = await accounts.getAccount(accountId);
      return customers
        .filter((role) => roles.includes(role))
        .map((party) => ({ accountId, party }));
    },
    financeStaff: async () =>
      (await accounts.findStaffIds(['finance', 'admin'])).map((accountId) => ({
        accountId,
        party: 'staff',
      })),
  };

  return {
    useCases: inboxes,
    facade: undefined,
    subscriptions: [
      ...whoIsTold(ports),
      ...whoIsToldOfMoney(ports),
      subscribe('notification.erase-person', accountEvents.deleted, ({ accountId }) =>
        database.client.notification.deleteMany({ where: { accountId } }),
      ),
    ],
    jobs: [sendTexts(platform, accounts)],
    nightlyJobs: [
      {
        name: 'notification.purge',
        run: async () =>
          `${await purge(database, 'notification.notification', Prisma.sql`created_at < ${addDays(clock.now(), -KEPT_FOR_DAYS)}`)} notifications deleted`,
      },
    ],
    personalData: {
      exportFor(accountId) {
        async function* notifications(): AsyncGenerator {
          for (const party of ['merchant', 'influencer'] satisfies Party[])
            yield* everyItem((page) =>
              inboxes.listNotifications({ ...page, reader: { accountId, party }, language: 'en' }),
            );
        }
        return { notifications: notifications() };
      },
    },
  };
}
