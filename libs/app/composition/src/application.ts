import { accountContext, type AccountUseCases } from '@tandian/account';
import { billingContext, type BillingUseCases } from '@tandian/billing';
import type { OrderFacade, PersonalDataFacade, TaskFacade } from '@tandian/contracts';
import { Backlog, Inbox } from '@tandian/events';
import type { Platform } from '@tandian/host';
import { erasePlatformData, type Job, NightlyRuns, purgePlatform, runJob } from '@tandian/jobs';
import { marketplaceContext, type MarketplaceUseCases } from '@tandian/marketplace';
import { mediaContext, type MediaUseCases } from '@tandian/media';
import { notificationContext, type NotificationUseCases } from '@tandian/notification';
import { orderContext, type OrderUseCases } from '@tandian/order';
import { reportingContext, type ReportingUseCases } from '@tandian/reporting';
import { reviewContext, type ReviewNeighbours, type ReviewUseCases } from '@tandian/review';
import { followingRedirects, internet, type Network } from '@tandian/short-links';
import { storeContext, type StoreUseCases } from '@tandian/store';
import { taskContext, type TaskUseCases } from '@tandian/task';
import {
  liveProviders,
  sandboxProviders,
  walletContext,
  type WalletNeighbours,
  type WalletUseCases,
} from '@tandian/wallet';
import { withHolds } from './reviewed-decisions';
import { enforcingOn, ruleBookOf } from './rule-book';
import { readRules, type Rules } from './rules';

/** Every context, wired together. This is the one place that knows them all. */
export interface Application {
  readonly platform: Platform;
  /** These change while the process runs. Read each at the time of use. */
  readonly rules: Rules;
  readonly marketplace: MarketplaceUseCases;
  readonly account: AccountUseCases;
  readonly media: MediaUseCases;
  readonly store: StoreUseCases;
  readonly order: OrderUseCases;
  readonly task: TaskUseCases;
  readonly wallet: WalletUseCases;
  readonly billing: BillingUseCases;
  readonly notification: NotificationUseCases;
  readonly reporting: ReportingUseCases;
  readonly review: ReviewUseCases;
  readonly inbox: Inbox;
  readonly backlog: Backlog;
  /** These are among the jobs too, so that a worker runs them. */
  readonly upgrades: readonly Job[];
  /** Deadlines first, so that a night's figures include what fell due that day. */
  readonly jobs: readonly Job[];
  readonly nightlyRuns: NightlyRuns;
}

/** The routes of the merchant API that a payer's browser or a provider is sent to. */
function paymentWiring({
  mode,
  publicUrl,
  settings,
  region,
  logger,
  database,
}: Platform): Pick<WalletNeighbours, 'providers' | 'payUrlOf'> {
  const api = `${publicUrl}/api/merchant/v1`;
  return {
    payUrlOf: (id) => `${api}/top-ups/${id}/checkout`,
    providers:
      mode === 'sandbox'
        ? sandboxProviders((id) => `${api}/sandbox/top-ups/${id}/page`, { database, region })
        : liveProviders(
            settings.providers,
            {
              notifyUrlOf: (provider) => `${api}/payment-notifications/${provider}`,
              returnUrlOf: (id) => `${api}/top-ups/${id}/receipt`,
            },
            { region, logger },
          ),
  };
}

/** The sandbox contacts no other host, so there a short link stays unresolved. */
export function compose(
  platform: Platform,
  network: Network | undefined = platform.mode === 'live' ? internet : undefined,
  rules: Rules = readRules(platform.settings),
): Application {
  const shortLinks = network && followingRedirects(network, platform.logger);
  if (platform.mode === 'live' && !platform.settings.safeguards)
    platform.logger.warn(
      'Safeguards are off: unproven channels, flagged content and large payouts pass with no further check. Set TANDIAN_SAFEGUARDS=on.',
    );
  const media = mediaContext(platform);
  const uploads = media.facade;
  const account = accountContext(platform, rules, {
    uploads,
    shortLinks,
    personalData: () => personalData,
  });
  const accounts = account.facade;
  const marketplace = marketplaceContext(platform, {
    accounts,
    uploads,
    ruleBook: ruleBookOf(platform.settings),
    enforce: enforcingOn(rules, platform.settings),
  });
  const store = storeContext(platform, rules, {
    accounts,
    uploads,
    geocoder: platform.settings.maps.geocoder,
  });
  const stores = store.facade;
  const wallet = walletContext(platform, rules, {
    accounts,
    orders: () => orders,
    tasks: () => tasks,
    ...paymentWiring(platform),
  });
  const order = orderContext(platform, rules, { accounts, stores, uploads, wallet: wallet.facade });
  const orders: OrderFacade = order.facade;
  const task = taskContext(platform, rules, { accounts, stores, orders, uploads, shortLinks });
  const tasks: TaskFacade = task.facade;
  const billing = billingContext(platform, {
    accounts,
    orders,
    wallet: wallet.facade,
    bankDetails: platform.settings.bankDetails,
  });
  const notification = notificationContext(platform, { accounts, stores, orders });
  const reporting = reportingContext(platform, { stores, orders });
  const queues = {
    ...account.waitingLists,
    ...store.waitingLists,
    ...order.waitingLists,
    ...task.waitingLists,
  } as ReviewNeighbours['queues'];
  const signals = {
    ...account.signals,
    ...store.signals,
    ...order.signals,
    ...task.signals,
    ...wallet.signals,
  } as ReviewNeighbours['signals'];
  const finders = {
    ...account.finders,
    ...store.finders,
    ...order.finders,
    ...task.finders,
    ...wallet.finders,
  } as ReviewNeighbours['finders'];
  const review = reviewContext(platform, rules, { accounts, queues, signals, finders });

  const contexts = [
    media,
    account,
    store,
    order,
    task,
    wallet,
    billing,
    notification,
    reporting,
    review,
    marketplace,
  ];
  const personalData: PersonalDataFacade[] = contexts.flatMap((it) => it.personalData ?? []);
  const subscriptions = [
    ...contexts.flatMap((it) => it.subscriptions ?? []),
    erasePlatformData(platform.database),
  ];
  const nightlyRuns = new NightlyRuns(
    [...contexts.flatMap((it) => it.nightlyJobs ?? []), purgePlatform(platform.database)],
    platform,
  );

  return {
    platform,
    rules,
    ...withHolds(review.useCases, {
      account: account.useCases,
      store: store.useCases,
      order: order.useCases,
      task: task.useCases,
    }),
    marketplace: marketplace.useCases,
    media: media.useCases,
    wallet: wallet.useCases,
    billing: billing.useCases,
    notification: notification.useCases,
    reporting: reporting.useCases,
    review: review.useCases,
    inbox: new Inbox(subscriptions, platform),
    backlog: new Backlog(platform.database, platform.metrics),
    upgrades: contexts.flatMap((it) => it.upgrades ?? []),
    jobs: [...contexts.flatMap((it) => [...(it.jobs ?? []), ...(it.upgrades ?? [])]), nightlyRuns],
    nightlyRuns,
  };
}

/** Runs every job, and all that follows from each, here and now instead of waiting for a worker. */
export async function runWhatIsDue(
  { inbox, platform }: Application,
  jobs: readonly Job[],
): Promise<void> {
  for (const job of jobs) {
    await inbox.drain();
    await runJob(job, platform);
  }
  await inbox.drain();
}
