import { RuleBook } from '../domain/rule-book';

const defaults = {
  minCredit: { kind: 'number', default: 60, limits: { min: 0, max: 1000 } },
  maxCredit: { kind: 'number', default: 100, limits: { min: 1, max: 1000 } },
  largeAmount: { kind: 'money', default: 5000, limits: { min: 1, max: 9000 } },
  proofRequired: { kind: 'switch', default: false, limits: null },
  words: { kind: 'list', default: ['刷单'], limits: { min: 0, max: 2 } },
};

const creditInOrder = ({ minCredit, maxCredit }) =>
  minCredit > maxCredit ? { en: 'Out of order.', zh: '顺序不对。' } : undefined;

/** `changes` amends rules by name. */
export const aRuleBook = (changes = {}) =>
  new RuleBook(
    Object.entries(defaults).map(([name, rule]) => ({
      name,
      label: { en: name, zh: name },
      group: 'trust',
      unit: null,
      pinned: null,
      safeguard: null,
      ...rule,
      ...changes[name],
    })),
    creditInOrder,
  );
