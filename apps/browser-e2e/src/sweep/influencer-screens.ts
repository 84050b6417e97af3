import { customerScreens } from './customer-screens';
import type { Records } from './records';
import { click, type Screen, seenBy } from './screen';

export function influencerScreens(records: Records): Screen[] {
  const { demo, newcomer, offers, tasks, chain } = records;
  const offer = `/offers/${offers.toClaim.order.id}`;
  return [
    ...seenBy(undefined, { 'public-feed': '/', 'public-offer': ['/', click('.card')] }),
    ...seenBy(demo.influencer, {
      feed: '/',
      'not-found': '/nowhere',
      offer: ['/?category=drinks', click('.card')],
      'tasks-all': '/tasks?tab=all',
      'task-rated': ['/tasks?tab=completed', click('.card')],
      channels: '/channels',
      credit: '/credit',
      'wallet-statements': '/wallet?tab=statements',
      settings: '/settings',
    }),
    ...seenBy(newcomer.influencer, { 'offer-not-eligible': offer, 'channels-none': '/channels' }),
    ...seenBy(offers.toClaim.influencer, { 'offer-to-claim': offer }),
    ...seenBy(offers.toApplyFor.influencer, {
      'offer-to-apply-for': `/offers/${offers.toApplyFor.order.id}`,
    }),
    ...seenBy(tasks.takenDown.influencer, { 'wallet-small-change': '/wallet?tab=withdrawals' }),
    ...seenBy(chain.drafted.influencer, {
      'offer-of-campaign': `/offers/${chain.open.orderIds[1]}`,
      'task-with-code': chain.drafted.path,
    }),
    ...customerScreens(records, 'influencer'),
  ];
}
