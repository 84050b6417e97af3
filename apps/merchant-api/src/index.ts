import { apiFor, locationRoutes, pastPostsRoute } from '@tandian/common-routes';
import type { App } from '@tandian/composition';
import { exportRoutes } from './routes/export-routes';
import { influencerRoutes } from './routes/influencer-routes';
import { orderRoutes } from './routes/order-routes';
import { ownershipRoutes } from './routes/ownership-routes';
import { reportRoutes } from './routes/report-routes';
import { storeImportRoutes } from './routes/store-import-routes';
import { storeRoutes } from './routes/store-routes';
import { taskRoutes } from './routes/task-routes';
import { topUpRoutes } from './routes/top-up-routes';
import { visitRoutes } from './routes/visit-routes';
import { wordRoutes } from './routes/word-routes';

export const merchantApi: App = {
  api: (app) =>
    apiFor(app, { party: 'merchant', name: 'merchant', title: 'Tandian merchant API' }, [
      ...storeImportRoutes(app),
      ...storeRoutes(app),
      ...locationRoutes(app, ['merchant']),
      ...ownershipRoutes(app),
      ...topUpRoutes(app),
      ...orderRoutes(app),
      ...wordRoutes(app),
      ...visitRoutes(app),
      ...taskRoutes(app),
      pastPostsRoute(app, ['merchant']),
      ...influencerRoutes(app),
      ...reportRoutes(app),
      ...exportRoutes(app),
    ]),
};
