export { type AggregateMapping, SqlRepository, type Storage } from './sql-repository';
export { jsonColumn } from './json-column';
export {
  deadlineColumns,
  deadlineFrom,
  locationColumns,
  locationFrom,
  priceColumns,
  priceFrom,
  rejectionColumns,
  rejectionFrom,
  termsFrom,
} from './shared-columns';
export { waitingList } from './waiting-list';
