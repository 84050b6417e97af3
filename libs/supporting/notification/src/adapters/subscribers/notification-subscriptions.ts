import {
  accountEvents,
  bindingEvents,
  campaignEvents,
  channelEvents,
  debtEvents,
  type EventContract,
  financeEvents,
  invoiceEvents,
  offerEvents,
  orderEvents,
  reviewEvents,
  standingEvents,
  storeEvents,
  taskEvents,
  teamEvents,
  topUpEvents,
  transferEvents,
  voucherEvents,
  walletEvents,
  withdrawalEvents,
} from '@tandian/contracts';
import { batched, subscribe, type Subscription } from '@tandian/events';
import type { NotificationPorts } from '../../application/ports';
import { tell } from '../../application/reactions/tell';
import { ofAccounts, ofChannels } from '../../domain/who-is-told/of-accounts';
import {
  ofDebts,
  ofFinance,
  ofInvoices,
  ofTopUps,
  ofVouchers,
  ofWallets,
  ofWithdrawals,
} from '../../domain/who-is-told/of-money';
import { ofCampaigns, ofOffers, ofOrders } from '../../domain/who-is-told/of-orders';
import { ofBindings, ofStores, ofTransfers } from '../../domain/who-is-told/of-stores';
import { ofReviews, ofStandings, ofTasks } from '../../domain/who-is-told/of-tasks';
import { ofTeams } from '../../domain/who-is-told/of-teams';
import type { Policy } from '../../domain/who-is-told/told';

/** The contracts of the events that these policies are named after. Each must carry what its policy needs. */
type EventsOf<Policies> = {
  [Name in keyof Policies]: Pick<
    EventContract<Policies[Name] extends Policy<infer News> ? News : never>,
    'type' | 'decode'
  >;
};

export function notificationSubscriptions(ports: NotificationPorts): Subscription[] {
  const deliver = tell(ports);

  const on = <Policies extends Record<string, Policy<never>>>(
    events: EventsOf<NoInfer<Policies>>,
    policies: Policies,
  ): Subscription[] =>
    Object.entries(policies).map(([name, policy]) =>
      batched(
        subscribe<unknown>(
          'notification.tell',
          events[name as keyof Policies],
          (news, { subjectId }) =>
            deliver(policy(news as never), { ...(news as object), subjectId }),
        ),
      ),
    );

  return [
    ...on(accountEvents, ofAccounts),
    ...on(teamEvents, ofTeams),
    ...on(channelEvents, ofChannels),
    ...on(storeEvents, ofStores),
    ...on(bindingEvents, ofBindings),
    ...on(transferEvents, ofTransfers),
    ...on(orderEvents, ofOrders),
    ...on(campaignEvents, ofCampaigns),
    ...on(offerEvents, ofOffers),
    ...on(taskEvents, ofTasks),
    ...on(reviewEvents, ofReviews),
    ...on(standingEvents, ofStandings),
    ...on(walletEvents, ofWallets),
    ...on(topUpEvents, ofTopUps),
    ...on(voucherEvents, ofVouchers),
    ...on(debtEvents, ofDebts),
    ...on(withdrawalEvents, ofWithdrawals),
    ...on(invoiceEvents, ofInvoices),
    ...on(financeEvents, ofFinance),
    ...[teamEvents.memberRemoved, teamEvents.memberLeft].map((event) =>
      subscribe('notification.erase-of-member', event, (member) =>
        ports.notifications.eraseOfMember(member),
      ),
    ),
    subscribe('notification.erase-person', accountEvents.deleted, ({ accountId }) =>
      ports.notifications.eraseAllOf(accountId),
    ),
  ];
}
