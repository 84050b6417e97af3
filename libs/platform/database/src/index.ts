export { type BusinessClock, realClock, SandboxClock } from './business-clock';
export { settleAll } from './settle-all';
export { PLAN_EACH_TIME } from './connection';
export {
  type Conflicts,
  isDatabaseUnavailable,
  refusingConflicts,
  violatedIndex,
} from './database-errors';
export { Database, type DatabaseOf, LONG_TRANSACTION_MS, type ModelName } from './database';
export {
  allOf,
  type Batch,
  containing,
  dueBy,
  during,
  given,
  hasText,
  idsWhere,
  listOf,
  sameCity,
  startOfDay,
} from './filters';
export { Prisma } from './generated/client';
export type * as Rows from './generated/client';
export {
  grouped,
  groupedListLookup,
  groupedLookup,
  groupedWrite,
  inThisContext,
  MAX_GROUP_SIZE,
} from './grouped';
export { appliedMigrations, applyMigrations, assertMigrated, connected, migrate } from './migrate';
export { cursorOf, everyItem, InvalidCursor, newestFirst, readCursor, toPage } from './paging';
export { columnsOf, Table, type TableName } from './table';
