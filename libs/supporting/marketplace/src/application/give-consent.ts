import type { Viewer } from '@tandian/kernel';
import { consentTo } from '../domain/consent';
import { type ConsentDto, toConsentDto } from './dto/legal-dto';
import type { MarketplacePorts } from './ports';

export interface GiveConsentCommand {
  by: Viewer;
  termsVersion: number;
}

export const giveConsent =
  ({ marketplaces, consents, clock }: MarketplacePorts) =>
  async ({ by, termsVersion }: GiveConsentCommand): Promise<ConsentDto> => {
    const { terms } = (await marketplaces.load()).state.documents;
    const consent = consentTo(terms, termsVersion, by, clock.now());
    await consents.add(consent);
    return toConsentDto(terms, [consent]);
  };
