import type { MarketplacePorts } from './ports';

/** Learns of the changes that other processes have made. */
export const catchUp =
  ({ marketplaces, thisProcess }: MarketplacePorts) =>
  async (): Promise<void> => {
    const later = await marketplaces.loadIfLaterThan(thisProcess.marketplace.revision);
    if (later) thisProcess.adopt(later.state);
  };
