export * from './export-list';
export * from './read-records';
export { MAX_SHEET_BYTES } from './sheet';
