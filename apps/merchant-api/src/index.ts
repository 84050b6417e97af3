import { BusinessSuspended, NotAMember } from '@tandian/account';
import { apiFor, locationRoutes, pastPostsRoute } from '@tandian/common-routes';
import type { App } from '@tandian/composition';
import { activityRoutes } from './routes/activity-routes';
import { billingRoutes } from './routes/billing-routes';
import { campaignRoutes } from './routes/campaign-routes';
import { clerkRoutes } from './routes/clerk-routes';
import { exportRoutes } from './routes/export-routes';
import { influencerRoutes } from './routes/influencer-routes';
import { listingMemberActions } from './routes/member-actions';
import { orderRoutes } from './routes/order-routes';
import { ownershipRoutes } from './routes/ownership-routes';
import { redemptionRoutes } from './routes/redemption-routes';
import { reportRoutes } from './routes/report-routes';
import { storeImportRoutes } from './routes/store-import-routes';
import { storeRoutes } from './routes/store-routes';
import { taskRoutes } from './routes/task-routes';
import { teamRoutes } from './routes/team-routes';
import { topUpRoutes } from './routes/top-up-routes';
import { visitRoutes } from './routes/visit-routes';
import { wordRoutes } from './routes/word-routes';

export const merchantApi: App = {
  api(app) {
    const api = apiFor(
      app,
      { party: 'merchant', name: 'merchant', title: 'Tandian merchant API' },
      [
        ...storeImportRoutes(app),
        ...storeRoutes(app),
        ...clerkRoutes(app),
        ...teamRoutes(app),
        ...activityRoutes(app),
        ...locationRoutes(app, ['merchant', 'manager']),
        ...ownershipRoutes(app),
        ...topUpRoutes(app),
        ...billingRoutes(app),
        ...orderRoutes(app),
        ...campaignRoutes(app),
        ...redemptionRoutes(app),
        ...wordRoutes(app),
        ...visitRoutes(app),
        ...taskRoutes(app),
        pastPostsRoute(app, ['merchant', 'manager']),
        ...influencerRoutes(app),
        ...reportRoutes(app),
        ...exportRoutes(app),
      ],
    );
    return {
      ...api,
      routes: api.routes.map(listingMemberActions),
      teams: { roleOf: app.account.getTeamRole, refusals: [NotAMember, BusinessSuspended] },
    };
  },
};
