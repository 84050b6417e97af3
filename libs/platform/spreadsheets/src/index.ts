export {
  type ExportColumn,
  type ExportedList,
  exportList,
  sheetFormat,
  sheetMediaTypes,
} from './export-list';
export { fileRefusals, type ImportColumns, readRecords } from './read-records';
export { MAX_SHEET_BYTES } from './sheet';
export { simplified } from './simplified';
