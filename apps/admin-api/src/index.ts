import { apiFor, locationRoutes } from '@tandian/common-routes';
import type { App } from '@tandian/composition';
import { listingOwnActions, reviewers } from './routes/access';
import { accountMoneyRoutes } from './routes/account-money-routes';
import { accountRoutes } from './routes/account-routes';
import { channelRoutes } from './routes/channel-routes';
import { exportRoutes } from './routes/export-routes';
import { invoiceRoutes } from './routes/invoice-routes';
import { ledgerRoutes } from './routes/ledger-routes';
import { marketplaceRoutes } from './routes/marketplace-routes';
import { operationRoutes } from './routes/operation-routes';
import { orderRoutes } from './routes/order-routes';
import { paymentRoutes } from './routes/payment-routes';
import { queueDashboard, queueDashboardRoute } from './routes/queue-dashboard';
import { reviewQueueRoutes } from './routes/review-queue-routes';
import { searchRoutes } from './routes/search-routes';
import { staffRoutes } from './routes/staff-routes';
import { storeRoutes } from './routes/store-routes';
import { taskRoutes } from './routes/task-routes';
import { withdrawalRoutes } from './routes/withdrawal-routes';

export const adminApi: App = {
  api(app) {
    const api = apiFor(app, { party: 'staff', name: 'admin', title: 'Tandian admin API' }, [
      ...searchRoutes(app),
      ...reviewQueueRoutes(app),
      ...storeRoutes(app),
      ...locationRoutes(app, reviewers),
      ...orderRoutes(app),
      ...taskRoutes(app),
      ...channelRoutes(app),
      ...accountRoutes(app),
      ...accountMoneyRoutes(app),
      ...staffRoutes(app),
      ...withdrawalRoutes(app),
      ...paymentRoutes(app),
      ...invoiceRoutes(app),
      ...ledgerRoutes(app),
      ...exportRoutes(app),
      ...operationRoutes(app),
      ...marketplaceRoutes(app),
      queueDashboardRoute(app),
    ]);
    return { ...api, routes: api.routes.map(listingOwnActions), routers: [queueDashboard(app)] };
  },
};
