import type { DocumentKind } from '../domain/legal-document';
import type { MarketplaceDto } from './dto/marketplace-dto';
import type { MarketplacePorts } from './ports';
import { reviseMarketplace, type RevisionCommand } from './revise-marketplace';

export interface PublishDocumentCommand extends RevisionCommand {
  kind: DocumentKind;
  text: string | null;
}

export const publishDocument =
  (ports: MarketplacePorts) =>
  ({ kind, text, language, ...editor }: PublishDocumentCommand): Promise<MarketplaceDto> =>
    reviseMarketplace(ports, language, (it) => it.publish(editor, kind, text, ports.clock.now()));
