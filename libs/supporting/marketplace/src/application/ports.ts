import type { Clock, Page, PageRequest, Uploads } from '@tandian/kernel';
import type { ConsentRepository } from '../domain/consent';
import type { DocumentKind } from '../domain/legal-document';
import type { Changed, MarketplaceRepository } from '../domain/marketplace';
import type { RuleBook } from '../domain/rule-book';
import type { LegalDocumentDto } from './dto/legal-dto';
import type { People } from './gateways/people';
import type { ThisProcess } from './gateways/this-process';

export type PastChange = Omit<Changed, 'type' | 'revision'> & { readonly id: string };

export interface MarketplaceHistory {
  /** Newest first. */
  listChanges(request: PageRequest): Promise<Page<PastChange>>;
  findDocument(kind: DocumentKind, version: number): Promise<LegalDocumentDto | null>;
}

export interface MarketplacePorts {
  readonly marketplaces: MarketplaceRepository;
  readonly consents: ConsentRepository;
  readonly history: MarketplaceHistory;
  readonly thisProcess: ThisProcess;
  readonly people: People;
  readonly uploads: Uploads;
  readonly ruleBook: RuleBook;
  readonly clock: Clock;
}
