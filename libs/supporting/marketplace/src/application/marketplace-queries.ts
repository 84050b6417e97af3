import {
  found,
  type Language,
  mapPage,
  type Page,
  type PageRequest,
  type Viewer,
} from '@tandian/kernel';
import { type DocumentKind, versionInForce } from '../domain/legal-document';
import { type BrandDto, toBrandDto } from './dto/brand-dto';
import { type ConsentDto, type LegalDocumentDto, toConsentDto } from './dto/legal-dto';
import {
  type MarketplaceDto,
  type SettingChangeDto,
  toMarketplaceDto,
} from './dto/marketplace-dto';
import type { MarketplacePorts } from './ports';

export const getBrand =
  ({ thisProcess }: MarketplacePorts) =>
  (): BrandDto =>
    toBrandDto(thisProcess.marketplace);

export const getMarketplace =
  ({ marketplaces, ruleBook }: MarketplacePorts) =>
  async ({ language }: { language: Language }): Promise<MarketplaceDto> =>
    toMarketplaceDto((await marketplaces.load()).state, ruleBook, language);

export const listChanges =
  ({ history, people }: MarketplacePorts) =>
  async (request: PageRequest): Promise<Page<SettingChangeDto>> => {
    const page = await history.listChanges(request);
    const nameOf = await people.namesOf(page.data.map(({ adminId }) => adminId));
    return mapPage(page, (change) => ({ ...change, adminName: nameOf(change.adminId) }));
  };

export interface DocumentQuery {
  kind: DocumentKind;
  /** By default, the one in force. */
  version?: number;
}

export const getDocument =
  ({ history, thisProcess }: MarketplacePorts) =>
  async ({ kind, version }: DocumentQuery): Promise<LegalDocumentDto> => {
    const wanted = version ?? versionInForce(thisProcess.marketplace.documents[kind]);
    const document = wanted === null ? null : await history.findDocument(kind, wanted);
    return found(document, { en: 'document', zh: '文件' });
  };

export const getConsent =
  ({ consents, thisProcess }: MarketplacePorts) =>
  async ({ by }: { by: Viewer }): Promise<ConsentDto> =>
    toConsentDto(thisProcess.marketplace.documents.terms, await consents.findAllOf(by.accountId));
