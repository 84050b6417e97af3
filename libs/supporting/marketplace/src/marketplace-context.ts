import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { AccountFacade } from '@tandian/contracts';
import type { Uploads } from '@tandian/kernel';
import { peopleFromAccounts } from './adapters/gateways/people-from-accounts';
import { processMemory } from './adapters/gateways/process-memory';
import type { MarketplaceModels } from './adapters/persistence/marketplace-database';
import { sqlConsentRepository } from './adapters/persistence/sql-consent-repository';
import { sqlMarketplaceHistory } from './adapters/persistence/sql-marketplace-history';
import { SqlMarketplaceRepository } from './adapters/persistence/sql-marketplace-repository';
import { catchUp } from './application/catch-up';
import { editProfile } from './application/edit-profile';
import { giveConsent } from './application/give-consent';
import {
  getBrand,
  getConsent,
  getDocument,
  getMarketplace,
  listChanges,
} from './application/marketplace-queries';
import type { MarketplacePorts } from './application/ports';
import { publishDocument } from './application/publish-document';
import { setRule } from './application/set-rule';
import type { RuleValues } from './domain/rule';
import type { RuleBook } from './domain/rule-book';

const useCases = {
  editProfile,
  publishDocument,
  setRule,
  giveConsent,
  catchUp,
  getBrand,
  getMarketplace,
  listChanges,
  getDocument,
  getConsent,
};

export type MarketplaceUseCases = Wired<typeof useCases>;

export interface MarketplaceNeighbours {
  readonly accounts: AccountFacade;
  readonly uploads: Uploads;
  readonly ruleBook: RuleBook;
  /** Makes the other contexts of this process go by these values. */
  readonly enforce: (values: RuleValues) => void;
}

export function marketplaceContext(
  platform: PlatformFor<MarketplaceModels>,
  { accounts, uploads, ruleBook, enforce }: MarketplaceNeighbours,
): Context<MarketplaceUseCases> {
  const { database, clock, logger } = platform;
  const ports: MarketplacePorts = {
    marketplaces: new SqlMarketplaceRepository(platform),
    consents: sqlConsentRepository(database),
    history: sqlMarketplaceHistory(database),
    thisProcess: processMemory(ruleBook, enforce, logger),
    people: peopleFromAccounts(accounts),
    uploads,
    ruleBook,
    clock,
  };

  return {
    useCases: wire(useCases, ports),
    facade: undefined,
    personalData: { exportFor: async (id) => ({ consents: await ports.consents.findAllOf(id) }) },
  };
}
