export { type BusinessClock, realClock, SandboxClock } from './business-clock';
export { Database, type DatabaseOf, LONG_TRANSACTION_MS, type ModelName } from './database';
export {
  type Conflicts,
  isDatabaseUnavailable,
  isOutage,
  isTimeout,
  refusingConflicts,
  violatedIndex,
} from './database-errors';
export { allOf, type Batch, dueBy, during, given, idsWhere, listOf, startOfDay } from './filters';
export { Prisma } from './generated/client';
export type * as Rows from './rows';
export { groupCommit, LockedRow } from './group-commit';
export { grouped, groupedListLookup, groupedWrite, inThisContext, MAX_GROUP_SIZE } from './grouped';
export { type LocalSettings, setLocally } from './local-settings';
export { appliedMigrations, applyMigrations, assertMigrated, connected, migrate } from './migrate';
export { cursorOf, everyItem, InvalidCursor, newestFirst, readCursor, toPage } from './paging';
export { PLAN_EACH_TIME } from './prepared-statements';
export { type SearchColumns, searchColumns } from './search-columns';
export { settleAll } from './settle-all';
export { columnsOf, type IfLocked, Table, type TableName } from './table';
