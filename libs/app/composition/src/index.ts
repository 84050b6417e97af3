export * from './application';
export * from './apps';
export * from './rules';
