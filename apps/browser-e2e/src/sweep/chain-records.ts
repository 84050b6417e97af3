import { readFileSync } from 'node:fs';
import {
  aPaidTopUp,
  aStoreInReview,
  cny,
  demoLogin,
  newCustomer,
  type Person,
  signIn,
  someTerms,
} from '../support/backstage';
import { digits, picture } from '../support/steps';
import { expect } from '../support/visitor';

const PDF = Buffer.from('%PDF-1.7\n%%EOF\n');

async function anInfluencer(reviewer: Person) {
  const influencer = await newCustomer('influencer');
  const { id } = await influencer.post('/channels', {
    platform: 'douyin',
    profileUrl: `https://www.douyin.com/user/MS4wLjABAAAA${digits(9)}`,
    followers: 20_000,
  });
  await reviewer.post(`/channels/${id}/approve`);
  return influencer;
}

/** A chain of two stores, with a campaign in each state. The open one has two applicants, two posts and a draft. */
async function stageCampaigns(reviewer: Person) {
  const merchant = await newCustomer('merchant');
  const storeIds = [];
  for (const { id } of [await aStoreInReview(merchant), await aStoreInReview(merchant)])
    storeIds.push((await reviewer.post(`/stores/${id}/approve`)).id);
  await merchant.post('/clerks', { phone: `139${digits(8)}`, storeIds });
  const terms = {
    ...someTerms({
      slots: 5,
      selection: 'merchant_picks',
      draftReview: true,
      draftReviewer: 'merchant',
    }),
    storeIds,
    rewardTiers: [{ minFollowers: 10_000, reward: cny(15_000) }],
    requiredTags: ['杭州探店'],
    customerOffer: '送小菜一份',
    referenceImageIds: [
      (await merchant.post('/images?purpose=reference', readFileSync(picture))).id,
    ],
  };
  const [draft, inReview, open] = await Promise.all(
    [1, 2, 3].map(() => merchant.post('/campaigns', terms)),
  );
  await aPaidTopUp(merchant, 2 * open.total.amount);
  for (const { id } of [inReview, open]) await merchant.post(`/campaigns/${id}/pay`);
  const [offerId] = open.orderIds;
  await reviewer.post(`/orders/${offerId}/approve`);

  const [drafted] = await Promise.all(
    [1, 2, 2, 0, 0].map(async (stage) => {
      const influencer = await anInfluencer(reviewer);
      await expect(() => influencer.get(`/offers/${offerId}`)).toPass();
      const task = await influencer.post(`/offers/${offerId}/claim`);
      const path = `/tasks/${task.id}`;
      if (stage === 0) return undefined;
      await merchant.post(`${path}/pick`);
      await merchant.post('/check-ins', { code: (await influencer.get(path)).checkInCode });
      await influencer.post(`${path}/draft`, { text: '【广告】门头、招牌、真实感受。' });
      if (stage === 1) return { influencer, path };
      await merchant.post(`${path}/approve-draft`);
      const text = `https://www.douyin.com/video/75918146843${digits(8)}`;
      await influencer.post(`${path}/content`, { text, labelledAsAd: true });
      return reviewer.post(`${path}/approve`);
    }),
  );
  return { merchant, storeIds, draft, inReview, open, drafted };
}

/** Those of the demo's chain, which has a team, results and a request for an invoice, and those of a new one. */
export async function stageChains(reviewer: Person, finance: Person) {
  const [owner, manager, accountant] = await Promise.all(
    ['chain', 'manager', 'accountant'].map((name) => signIn('merchant', demoLogin(name))),
  );
  const [[campaign], [topUp]] = [await owner.get('/campaigns'), await owner.get('/top-ups')];
  const invoice = await owner.post('/invoices', { amount: cny(1000) });
  await finance.post(`/invoices/${invoice.id}/issue?number=2633${digits(16)}`, PDF);
  return { owner, manager, accountant, campaign, topUp, ...(await stageCampaigns(reviewer)) };
}
