import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { AccountFacade, OrderFacade, StoreFacade, WalletFacade } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import type { Uploads } from '@tandian/kernel';
import { waitingList } from '@tandian/repositories';
import { indexStoredRecords } from '@tandian/search';
import { orderFacade } from './adapters/facade/order-facade';
import { orderFinder } from './adapters/facade/order-finder';
import { orderPersonalData } from './adapters/facade/order-personal-data';
import { orderSignalSource } from './adapters/facade/order-signal-source';
import { escrowInWallet } from './adapters/gateways/escrow-in-wallet';
import { venuesFromStores } from './adapters/gateways/venues-from-stores';
import { orderDeadlines } from './adapters/jobs/order-deadlines';
import { plannedPayments } from './adapters/jobs/planned-payments';
import { sqlCampaignQueries } from './adapters/persistence/sql-campaign-queries';
import { sqlCampaignRepository } from './adapters/persistence/sql-campaign-repository';
import { sqlOrderQueries } from './adapters/persistence/sql-order-queries';
import { orderSearch, SqlOrderRepository } from './adapters/persistence/sql-order-repository';
import { orderSubscriptions } from './adapters/subscribers/order-subscriptions';
import { approveOrder } from './application/approve-order';
import { cancelCampaign } from './application/campaigns/cancel-campaign';
import { closeCampaign } from './application/campaigns/close-campaign';
import { draftCampaign } from './application/campaigns/draft-campaign';
import { editCampaign } from './application/campaigns/edit-campaign';
import { extendCampaign } from './application/campaigns/extend-campaign';
import { payCampaign } from './application/campaigns/pay-campaign';
import { payCampaignAfterTopUp } from './application/campaigns/pay-campaign-after-top-up';
import { cancelOrder } from './application/cancel-order';
import { closeOrder } from './application/close-order';
import { copyOrder } from './application/copy-order';
import { draftOrder } from './application/draft-order';
import { editOrder } from './application/edit-order';
import { extendOrder } from './application/extend-order';
import type { CampaignQueries, OrderQueries } from './application/order-queries';
import { payOrder } from './application/pay-order';
import { payOrderAfterTopUp } from './application/pay-order-after-top-up';
import type { OrderPorts } from './application/ports';
import { quoteOrder } from './application/quote-order';
import { rejectOrder } from './application/reject-order';
import type { OrderRules } from './domain/order-rules';
import { percentageFee } from './domain/order/pricing';

const useCases = {
  quoteOrder,
  draftOrder,
  editOrder,
  copyOrder,
  payOrder,
  payOrderAfterTopUp,
  cancelOrder,
  extendOrder,
  closeOrder,
  approveOrder,
  rejectOrder,
  draftCampaign,
  editCampaign,
  payCampaign,
  payCampaignAfterTopUp,
  cancelCampaign,
  extendCampaign,
  closeCampaign,
};

export type OrderUseCases = Wired<typeof useCases> & OrderQueries & CampaignQueries;

export interface OrderNeighbours {
  readonly accounts: AccountFacade;
  readonly stores: StoreFacade;
  readonly wallet: WalletFacade;
  readonly uploads: Uploads;
}

export function orderContext(
  platform: PlatformFor<'order' | 'campaign'>,
  rules: OrderRules,
  { accounts, stores, wallet, uploads }: OrderNeighbours,
): Context<OrderUseCases, OrderFacade> {
  const { database, clock } = platform;
  const orders = new SqlOrderRepository(platform);
  const ports: OrderPorts = {
    orders,
    campaigns: sqlCampaignRepository(platform, orders),
    uploads,
    venues: venuesFromStores(stores, accounts),
    escrow: escrowInWallet(wallet),
    pricing: percentageFee(rules),
    clock,
    rules,
  };
  const queries = sqlOrderQueries(database, ports);

  return {
    useCases: { ...wire(useCases, ports), ...queries, ...sqlCampaignQueries(database, ports) },
    facade: orderFacade(database),
    subscriptions: orderSubscriptions(ports),
    upgrades: [indexStoredRecords(database, orderSearch)],
    jobs: [orderDeadlines(database, ports), plannedPayments(database, ports)],
    personalData: orderPersonalData(database, queries),
    finders: { order: orderFinder(database) },
    signals: { order: orderSignalSource(database, rules) },
    waitingLists: {
      orders: waitingList(
        database,
        // A campaign waits once, as the first of its orders.
        Prisma.sql`
          SELECT id, title, paid_at AS since,
            concat(store_name, ' +' || nullif(campaign_stores - 1, 0)) AS detail
          FROM "order"."order" AS waiting WHERE status = 'in_review' AND (campaign_id IS NULL OR NOT EXISTS (
            SELECT FROM "order"."order" WHERE campaign_id = waiting.campaign_id AND id < waiting.id AND status = 'in_review'))`,
      ),
    },
  };
}
