import type { Limits, Wording } from '@tandian/kernel';
import {
  type Rule,
  RuleBook,
  type RuleKind,
  type RuleValue,
  type RuleValues,
} from '@tandian/marketplace';
import type { Settings } from '@tandian/settings';
import { z } from 'zod';
import { harmlessWords, listedWords } from './listed-words';
import { type RuleLabel, ruleLabels, units } from './rule-labels';
import { readRules, type Rules, rulesSchema, safeguards } from './rules';

// Describes the rules' schema to the marketplace context, which lets admins choose their values.

const TOPIC_PREFIX = 'listedWords.';
const LIST_LIMITS: Limits = { min: 0, max: 1000 };
/** Someone who types 5 means to take 5 off, and must not give 5. TANDIAN_RULES takes either sign. */
const PENALTIES = [
  'creditForAbandoned',
  'creditForExpired',
  'creditForFailed',
  'creditForTakenDown',
];
const PENALTY_LIMITS: Limits = { min: -1000, max: 0 };

/** The way in which each is stricter. The last two are here because they could hollow out the second person. */
const stricterWhen: Readonly<Record<string, Rule['safeguard']>> = {
  ...Object.fromEntries(Object.keys(safeguards).map((name) => [name, 'higher'] as const)),
  largeAmount: 'lower',
  daysUntilIndependent: 'higher',
};

/** From the form of TANDIAN_RULES to one value for each rule. */
function flatten(rules: unknown): RuleValues {
  const { listedWords: topics = {}, ...rest } = rules as { listedWords?: RuleValues };
  const lists = Object.entries(topics).map(([it, words]) => [TOPIC_PREFIX + it, words] as const);
  return { ...rest, ...Object.fromEntries(lists) };
}

function nest(values: RuleValues): object {
  const topics: Record<string, RuleValue> = {};
  const rest: Record<string, RuleValue> = {};
  for (const [name, value] of Object.entries(values)) {
    if (name.startsWith(TOPIC_PREFIX)) topics[name.slice(TOPIC_PREFIX.length)] = value;
    else rest[name] = value;
  }
  return { ...rest, listedWords: topics };
}

function kindOf(value: RuleValue, measure: RuleLabel[3]): RuleKind {
  if (measure === 'money' || measure === 'percentage') return measure;
  if (typeof value === 'boolean') return 'switch';
  return typeof value === 'number' ? 'number' : 'list';
}

function limitsOf(name: string): Limits | null {
  if (PENALTIES.includes(name)) return PENALTY_LIMITS;
  const field: unknown = rulesSchema.shape[name as keyof typeof rulesSchema.shape];
  const inner: unknown = field instanceof z.ZodDefault && field.unwrap();
  return inner instanceof z.ZodNumber
    ? { min: Number(inner.minValue), max: Number(inner.maxValue) }
    : null;
}

const badWord: Wording = {
  en: 'Each word needs a letter or a digit, and can have at most 60 characters.',
  zh: '每个词须含有文字或数字，且不超过 60 个字符。',
};

/** For what the schema checks beyond a rule's kind and limits. */
const complaints: Readonly<Record<string, Wording>> = {
  minCredit: {
    en: 'The credit needed to claim cannot be above the highest credit.',
    zh: '接单所需的信用分不能高于最高信用分。',
  },
  smsCountries: {
    en: 'Name at least one country, each by two capital letters, such as CN.',
    zh: '请至少填写一个国家或地区，使用两位大写字母代码，例如 CN。',
  },
  listedWords: badWord,
  harmlessWords: badWord,
};

function inconsistencyOf(values: RuleValues): Wording | undefined {
  const issue = rulesSchema.safeParse(nest(values)).error?.issues[0];
  if (!issue) return undefined;
  const general = { en: 'This rule cannot have this value.', zh: '该规则不能取这个值。' };
  return complaints[String(issue.path[0])] ?? general;
}

export function ruleBookOf(settings: Settings): RuleBook {
  const pinned = flatten(settings.rules);
  const defaults = flatten({
    ...rulesSchema.parse(settings.safeguards ? safeguards : {}),
    smsCountries: [settings.region.country],
    listedWords,
    harmlessWords,
  });
  const rules = Object.entries(ruleLabels).map(([name, [group, zh, en, measure]]): Rule => {
    const fallback = defaults[name];
    if (fallback === undefined) throw new Error(`The rule ${name} has no default.`);
    const kind = kindOf(fallback, measure);
    return {
      name,
      label: { zh, en },
      group,
      kind,
      unit: measure && measure !== 'money' && measure !== 'percentage' ? units[measure] : null,
      limits: kind === 'list' ? LIST_LIMITS : limitsOf(name),
      default: fallback,
      pinned: pinned[name] ?? null,
      safeguard: (settings.safeguards ? stricterWhen[name] : null) ?? null,
    };
  });
  return new RuleBook(rules, inconsistencyOf);
}

/**
 * Every context holds the one `rules` object, which this changes in place and in one step. So a rule
 * must be read from it at the time of use, and never copied out of it at the start.
 */
export const enforcingOn =
  (rules: Rules, settings: Settings) =>
  (values: RuleValues): void =>
    void Object.assign(
      rules,
      readRules({ ...settings, rules: nest({ ...values, ...flatten(settings.rules) }) }),
    );
