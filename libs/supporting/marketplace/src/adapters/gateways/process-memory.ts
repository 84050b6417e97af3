import type { Logger } from '@tandian/runtime';
import type { ThisProcess } from '../../application/gateways/this-process';
import { Marketplace } from '../../domain/marketplace';
import type { RuleValues } from '../../domain/rule';
import type { RuleBook } from '../../domain/rule-book';

export function processMemory(
  book: RuleBook,
  enforce: (values: RuleValues) => void,
  logger: Logger,
): ThisProcess {
  let current = Marketplace.blank().state;
  return {
    get marketplace() {
      return current;
    },
    adopt(marketplace) {
      if (marketplace.revision <= current.revision) return;
      const { values, setAside } = book.apply(marketplace.rules);
      enforce(values);
      current = marketplace;
      for (const [rule, { message }] of setAside)
        logger.warn({ rule, reason: message }, 'a rule that was set in the console does not count');
    },
  };
}
