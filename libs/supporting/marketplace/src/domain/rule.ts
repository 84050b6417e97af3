import type { Limits, Wording } from '@tandian/kernel';

export type RuleValue = number | boolean | readonly string[];
export type RuleValues = Readonly<Record<string, RuleValue>>;

/** `money` is in minor units, and `percentage` in hundredths of a percent. */
export const ruleKinds = ['number', 'money', 'percentage', 'switch', 'list'] as const;
export type RuleKind = (typeof ruleKinds)[number];

export const ruleGroups = [
  'orders',
  'tasks',
  'credit',
  'money',
  'trust',
  'stores',
  'accounts',
  'words',
] as const;
export type RuleGroup = (typeof ruleGroups)[number];

/** One business rule of another context. This context knows its form, and not what it does. */
export interface Rule {
  readonly name: string;
  readonly label: Wording;
  readonly group: RuleGroup;
  readonly kind: RuleKind;
  readonly unit: Wording | null;
  /** Of a number, or of the length of a list. */
  readonly limits: Limits | null;
  readonly default: RuleValue;
  /** What the deployment's settings fix it at, whatever an admin chooses. */
  readonly pinned: RuleValue | null;
  /** A safeguard may leave its default only in this direction. On is higher than off. */
  readonly safeguard: 'higher' | 'lower' | null;
}

function hasKind(value: RuleValue, kind: RuleKind): boolean {
  if (kind === 'switch') return typeof value === 'boolean';
  return kind === 'list' ? Array.isArray(value) : Number.isInteger(value);
}

/** Says how the value fails to have the rule's form, if it does. */
export function misfitOf(value: RuleValue, { kind, limits }: Rule): Wording | undefined {
  if (!hasKind(value, kind))
    return { en: 'This rule takes another kind of value.', zh: '取值的类型与该规则不符。' };
  if (!limits || typeof value === 'boolean') return undefined;
  const { min, max } = limits;
  const size = typeof value === 'number' ? value : value.length;
  if (size >= min && size <= max) return undefined;
  return kind === 'list'
    ? { en: `List ${min} to ${max} items.`, zh: `须有 ${min} 至 ${max} 项。` }
    : { en: `It must be from ${min} to ${max}.`, zh: `须在 ${min} 至 ${max} 之间。` };
}

export function weakensSafeguard(value: RuleValue, rule: Rule): boolean {
  if (!rule.safeguard) return false;
  const rise = Number(value) - Number(rule.default);
  return rule.safeguard === 'higher' ? rise < 0 : rise > 0;
}
