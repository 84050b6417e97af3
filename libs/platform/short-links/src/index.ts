export { followingRedirects } from './follow-redirects';
export { linkCheckColumns, linkCheckFrom } from './link-check-columns';
export { linkSweep } from './link-sweep';
export { internet, type Network } from './network';
