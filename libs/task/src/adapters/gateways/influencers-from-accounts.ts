import type { AccountFacade, AccountSummary } from '@tandian/contracts';
import { mapPage, NotFound } from '@tandian/kernel';
import type { Influencer, Influencers } from '../../application/gateways/influencers';

const toInfluencer = ({
  id,
  active,
  hasPhone,
  nickname,
  avatarId,
  city,
  interests,
  approvedChannels,
  formerIds,
  insiderOf,
}: AccountSummary): Influencer => ({
  id,
  active,
  hasPhone,
  nickname,
  avatarId,
  city,
  interests,
  channels: approvedChannels,
  formerIds,
  insiderOf,
});

export const influencersFromAccounts = (accounts: AccountFacade): Influencers => ({
  async get(id) {
    const account = await accounts.getAccount(id);
    if (!account.roles.includes('influencer')) throw NotFound({ en: 'influencer', zh: '达人' });
    return toInfluencer(account);
  },
  findMany: async (ids) => (await accounts.findAccounts(ids)).map(toInfluencer),
  search: async (search) => mapPage(await accounts.searchInfluencers(search), toInfluencer),
  findIdsByWord: (word, party) => accounts.findIdsByWord(word, party),
  count: (filter, among) => accounts.countInfluencers(filter, among),
  async rankFor({ terms: { platform, minFollowers }, venue: { city, category } }, limit) {
    return (await accounts.rankInfluencers({ platform, minFollowers, city, category }, limit)).map(
      toInfluencer,
    );
  },
});
