export * from './api-for';
export { done, taskActionRefusals } from './audience';
export * from './decide-each';
export * from './inputs';
export { locationRoutes } from './location-routes';
export { inSandbox } from './platform-routes';
export { pastPostsRoute, taskActionFor, taskParam } from './task-routes';
export { withdrawalParam } from './wallet-routes';

export * from './exports/export-route';
export * from './exports/order-export';
export * from './exports/statement-export';
export * from './exports/task-export';

export { lifeCycles } from './examples/life-cycles';
export { withSignals } from './with-signals';
export { listMessagesRoute } from './conversation-routes';
export { limitActions } from './limit-actions';
export { invoiceParam, invoiceReadingRoutes } from './invoice-routes';
