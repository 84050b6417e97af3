export { BatchedSqlRepository } from './batched-sql-repository';
export { jsonColumn } from './json-column';
export { recordFinder } from './record-finder';
export {
  campaignColumns,
  campaignFrom,
  deadlineColumns,
  deadlineFrom,
  locationColumns,
  locationFrom,
  priceColumns,
  priceFrom,
  priceListColumns,
  priceListFrom,
  rejectionColumns,
  rejectionFrom,
} from './shared-columns';
export { type AggregateMapping, SqlRepository, type Storage } from './sql-repository';
export { waitingList } from './waiting-list';
