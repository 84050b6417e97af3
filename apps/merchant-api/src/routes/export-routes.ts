import { orderExport, statementExport, taskExport } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import type { Route } from '@tandian/http';

export const exportRoutes = (app: Application): Route[] => [
  orderExport(app, ['merchant', 'manager']),
  taskExport(app, ['merchant', 'manager']),
  statementExport(app, 'merchant'),
];
