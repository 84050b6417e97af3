import type { MarketplaceState } from '../../domain/marketplace';

/** Each process keeps the marketplace in memory, so that no request has to ask for it. */
export interface ThisProcess {
  readonly marketplace: MarketplaceState;
  /** Goes by this state from now on, unless it already has a later one. */
  adopt(marketplace: MarketplaceState): void;
}
