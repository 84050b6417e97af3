export * from './application';
export * from './apps';
export * from './demo/load-demo';
export * from './demo/personas';
export * from './rules';
