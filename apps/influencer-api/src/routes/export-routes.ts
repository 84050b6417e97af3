import { statementExport, taskExport } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import type { Route } from '@tandian/http';

export const exportRoutes = (app: Application): Route[] => [
  taskExport(app, ['influencer']),
  statementExport(app, 'influencer'),
];
