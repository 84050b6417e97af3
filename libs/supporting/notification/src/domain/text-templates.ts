import { type NoticeKind, notices } from './notices';
import type { Facts, Notification } from './notification';

const variableTypes = {
  name: 'text',
  count: 'number',
  amount: 'number',
  time: 'time',
} as const satisfies Record<keyof Facts, string>;

type VariableType = (typeof variableTypes)[keyof Facts];

/** An urgent notice as Chinese carriers take it: a text approved in advance, with typed variables. */
export interface TextTemplate {
  readonly kind: NoticeKind;
  readonly text: string;
  readonly variableTypes: Readonly<Record<string, VariableType>>;
}

const variableNamesOf = (kind: NoticeKind): (keyof Facts)[] =>
  [...notices[kind].body.zh.matchAll(/\{(\w+)\}/g)].map(([, name]) => name as keyof Facts);

/** One for each urgent notice. An amount is a bare number, so the text names the currency. */
export const textTemplates = (currency: string): TextTemplate[] =>
  (Object.keys(notices) as NoticeKind[])
    .filter((kind) => notices[kind].urgent)
    .map((kind) => {
      const { title, body } = notices[kind];
      const unit = currency === 'CNY' ? '元' : ` ${currency} `;
      return {
        kind,
        text: `${title.zh}：${body.zh.replace(/\{amount\} ?/g, `{amount}${unit}`)}`,
        variableTypes: Object.fromEntries(
          variableNamesOf(kind).map((name) => [name, variableTypes[name]]),
        ),
      };
    });

/** What fills the template of this notification's kind. */
export function templateVariablesOf(
  { kind, facts }: Pick<Notification, 'kind' | 'facts'>,
  timeZone: string,
): Record<string, { type: VariableType; value: string }> {
  const values = {
    name: facts.name,
    count: facts.count?.toString(),
    amount: facts.amount?.toDecimal(),
    // Swedish writes a time as ISO 8601 does.
    time: facts.time?.toLocaleString('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
  };
  return Object.fromEntries(
    variableNamesOf(kind).map((name) => [
      name,
      { type: variableTypes[name], value: values[name] ?? '' },
    ]),
  );
}
