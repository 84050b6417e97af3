import { type Dto, money, parseMoney, platform, Problem, t, typedMoney } from '@tandian/ui';

type Rule = Dto['Rule'];
export type RuleValue = Rule['value'];

const sumOf = (amount: number): Dto['Money'] => ({ amount, currency: platform().currency });

export const switchNames = { on: t('On', '开启'), off: t('Off', '关闭') };

export function shownValue(value: RuleValue, { kind, unit }: Rule): string {
  if (typeof value === 'boolean') return switchNames[value ? 'on' : 'off'];
  if (typeof value !== 'number') return value.join(t(', ', '、')) || t('None', '无');
  if (kind === 'money') return money(sumOf(value));
  if (kind === 'percentage') return `${value / 100}%`;
  return unit ? `${value} ${unit}` : String(value);
}

/** As it stands in an input. */
export function typedValue({ value, kind }: Rule): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value !== 'number') return value.join('\n');
  if (kind === 'money') return typedMoney(sumOf(value));
  return String(kind === 'percentage' ? value / 100 : value);
}

export function rangeOf(rule: Rule): string {
  if (!rule.limits) return '';
  const [min, max] = [shownValue(rule.limits.min, rule), shownValue(rule.limits.max, rule)];
  return t(`From ${min} to ${max}.`, `可设为 ${min} 至 ${max}。`);
}

function parseNumber(typed: string, { kind }: Rule): number {
  if (kind === 'money') return parseMoney(typed, 'value').amount;
  const text = typed.normalize('NFKC').trim();
  if (kind === 'number') {
    if (/^[-+]?\d+$/.test(text)) return Number(text);
    throw Problem.inField('value', t('It must be a whole number.', '必须是整数。'));
  }
  if (/^\d+(\.\d{1,2})?%?$/.test(text)) return Math.round(parseFloat(text) * 100);
  throw Problem.inField(
    'value',
    t('Type a number with at most two decimals.', '请填写数字，最多两位小数。'),
  );
}

export function parseValue(typed: string, rule: Rule): RuleValue {
  if (rule.kind === 'switch') return typed === 'on';
  if (rule.kind === 'list')
    return [...new Set(typed.split(/[\n,，、]/).map((it) => it.trim()))].filter(Boolean);
  const value = parseNumber(typed, rule);
  // The server would name its limits in minor units or in hundredths, which nobody typed.
  if (rule.limits && (value < rule.limits.min || value > rule.limits.max))
    throw Problem.inField('value', rangeOf(rule));
  return value;
}
