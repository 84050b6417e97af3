import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { AccountQueries } from '../../application/account-queries';

export const accountPersonalData = (queries: AccountQueries): PersonalDataFacade => ({
  exportFor: (accountId) => ({
    channels: everyItem((page) =>
      queries.listChannels({ ...page, by: { accountId, party: 'influencer' } }),
    ),
  }),
});
