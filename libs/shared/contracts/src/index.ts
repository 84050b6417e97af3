export * from './account';
export * from './event-contract';
export * from './order';
export * from './personal-data';
export * from './review';
export * from './store';
export * from './task';
export * as values from './values';
export * from './wallet';
