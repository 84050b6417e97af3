export { toSimplified } from './chinese';
export { indexStoredRecords } from './index-stored-records';
export { matchingSealed, sealedSearchIndex } from './sealed-search';
export { type SearchIndex, searchIndex } from './search-index';
export { matching, matchingSql, sameCity } from './search-filters';
export { type SearchWord, searchWords } from './search-text';
