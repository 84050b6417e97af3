import type { Language } from '@tandian/kernel';
import type { Editor, Marketplace } from '../domain/marketplace';
import { type MarketplaceDto, toMarketplaceDto } from './dto/marketplace-dto';
import type { MarketplacePorts } from './ports';

export interface RevisionCommand extends Editor {
  language: Language;
}

/** The process that makes a change goes by it at once. The others catch up. */
export async function reviseMarketplace(
  { marketplaces, thisProcess, ruleBook }: MarketplacePorts,
  language: Language,
  decide: (marketplace: Marketplace) => void,
): Promise<MarketplaceDto> {
  const { state } = await marketplaces.revise(decide);
  thisProcess.adopt(state);
  return toMarketplaceDto(state, ruleBook, language);
}
