import { apiFor } from '@tandian/common-routes';
import type { App } from '@tandian/composition';
import { offerPreview } from './offer-preview';
import { channelRoutes } from './routes/channel-routes';
import { exportRoutes } from './routes/export-routes';
import { offerRoutes } from './routes/offer-routes';
import { publicOfferRoutes } from './routes/public-offer-routes';
import { standingRoutes } from './routes/standing-routes';
import { taskRoutes } from './routes/task-routes';

export const influencerApi: App = {
  api: (app) =>
    apiFor(
      app,
      {
        party: 'influencer',
        name: 'influencer',
        title: 'Tandian influencer API',
        previewOf: offerPreview(app),
      },
      [
        ...channelRoutes(app),
        ...offerRoutes(app),
        ...publicOfferRoutes(app),
        ...taskRoutes(app),
        ...standingRoutes(app),
        ...exportRoutes(app),
      ],
    ),
};
