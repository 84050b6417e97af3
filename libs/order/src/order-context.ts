import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { AccountFacade, OrderFacade, StoreFacade, WalletFacade } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { waitingList } from '@tandian/repositories';
import { indexStoredRecords } from '@tandian/search';
import { orderFacade } from './adapters/facade/order-facade';
import { orderPersonalData } from './adapters/facade/order-personal-data';
import { orderSignalSource } from './adapters/facade/order-signal-source';
import { escrowInWallet } from './adapters/gateways/escrow-in-wallet';
import { venuesFromStores } from './adapters/gateways/venues-from-stores';
import { orderDeadlines } from './adapters/jobs/order-deadlines';
import { plannedPayments } from './adapters/jobs/planned-payments';
import { sqlOrderQueries } from './adapters/persistence/sql-order-queries';
import { orderSearch, SqlOrderRepository } from './adapters/persistence/sql-order-repository';
import { orderSubscriptions } from './adapters/subscribers/order-subscriptions';
import { approveOrder } from './application/approve-order';
import { cancelOrder } from './application/cancel-order';
import { closeOrder } from './application/close-order';
import { copyOrder } from './application/copy-order';
import { draftOrder } from './application/draft-order';
import { editOrder } from './application/edit-order';
import type { OrderQueries } from './application/order-queries';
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
  closeOrder,
  approveOrder,
  rejectOrder,
};

export type OrderUseCases = Wired<typeof useCases> & OrderQueries;

export interface OrderNeighbours {
  readonly accounts: AccountFacade;
  readonly stores: StoreFacade;
  readonly wallet: WalletFacade;
}

export function orderContext(
  platform: PlatformFor<'order'>,
  rules: OrderRules,
  { accounts, stores, wallet }: OrderNeighbours,
): Context<OrderUseCases, OrderFacade> {
  const { database, clock } = platform;
  const ports: OrderPorts = {
    orders: new SqlOrderRepository(platform),
    venues: venuesFromStores(stores, accounts),
    escrow: escrowInWallet(wallet),
    pricing: percentageFee(rules),
    clock,
    rules,
  };
  const queries = sqlOrderQueries(database, ports);

  return {
    useCases: { ...wire(useCases, ports), ...queries },
    facade: orderFacade(database),
    subscriptions: orderSubscriptions(ports),
    upgrades: [indexStoredRecords(database, orderSearch)],
    jobs: [orderDeadlines(database, ports), plannedPayments(database, ports)],
    personalData: orderPersonalData(database, queries),
    signals: { order: orderSignalSource(database, rules) },
    waitingLists: {
      orders: waitingList(
        database,
        Prisma.sql`SELECT id, title, paid_at AS since FROM "order"."order" WHERE status = 'in_review'`,
      ),
    },
  };
}
