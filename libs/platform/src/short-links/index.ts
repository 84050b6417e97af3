export * from './follow-redirects';
export * from './link-check-columns';
export * from './link-sweep';
export { internet, type Network } from './network';
