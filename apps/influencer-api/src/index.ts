import { apiFor } from '@tandian/common-routes';
import type { App } from '@tandian/composition';
import { channelRoutes } from './routes/channel-routes';
import { exportRoutes } from './routes/export-routes';
import { offerRoutes } from './routes/offer-routes';
import { standingRoutes } from './routes/standing-routes';
import { taskRoutes } from './routes/task-routes';

export const influencerApi: App = {
  api: (app) =>
    apiFor(app, { party: 'influencer', name: 'influencer', title: 'Tandian influencer API' }, [
      ...channelRoutes(app),
      ...offerRoutes(app),
      ...taskRoutes(app),
      ...standingRoutes(app),
      ...exportRoutes(app),
    ]),
};
