import type { RuleValue } from '../domain/rule';
import type { MarketplaceDto } from './dto/marketplace-dto';
import type { MarketplacePorts } from './ports';
import { reviseMarketplace, type RevisionCommand } from './revise-marketplace';

export interface SetRuleCommand extends RevisionCommand {
  rule: string;
  value: RuleValue | null;
}

export const setRule =
  (ports: MarketplacePorts) =>
  ({ rule, value, language, ...editor }: SetRuleCommand): Promise<MarketplaceDto> =>
    reviseMarketplace(ports, language, (it) =>
      it.setRule(editor, rule, value, ports.ruleBook, ports.clock.now()),
    );
