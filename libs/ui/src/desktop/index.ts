// What the merchant portal and the review console share. It is built on antd.
export * from './chart';
export * from './event-names';
export * from './invoices';
export * from './location/coordinates';
export * from './location/location-fields';
export { locationFrom, locationValuesOf } from './location/location-values';
export * from './location/location-warnings';
export * from './many-field';
export * from './orders';
export * from './past-posts';
export * from './select-field';
export * from './shell';
export * from './start-desktop';
export * from './stores';
export * from './table';
export * from './tasks';
