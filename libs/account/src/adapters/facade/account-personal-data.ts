import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { AccountQueries, TeamQueries } from '../../application/account-queries';

export const accountPersonalData = (queries: AccountQueries & TeamQueries): PersonalDataFacade => ({
  exportFor: (accountId) => ({
    channels: everyItem((page) =>
      queries.listChannels({ ...page, by: { accountId, party: 'influencer' } }),
    ),
    members: everyItem((page) =>
      queries.listMembers({ ...page, by: { accountId, party: 'merchant' } }),
    ),
    businesses: everyItem((page) =>
      queries.listBusinesses({ ...page, by: { accountId, party: 'merchant' } }),
    ),
  }),
});
