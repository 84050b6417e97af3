import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { Inboxes } from '../../application/inboxes';
import { customerParties } from '../../domain/notification';

export const notificationPersonalData = (inboxes: Inboxes): PersonalDataFacade => ({
  exportFor(accountId) {
    async function* notifications(): AsyncGenerator {
      for (const party of customerParties)
        yield* everyItem((page) =>
          inboxes.listNotifications({ ...page, by: { accountId, party }, language: 'en' }),
        );
    }
    return { notifications: notifications() };
  },
});
