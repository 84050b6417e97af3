import type { TemplateVariable } from './sms-sender';

type VariableType = TemplateVariable['type'];

/** Alibaba Cloud's names for the types of variables. Its `money` is for any bare number. */
const alibabaTypes: Readonly<Record<VariableType, string>> = {
  text: 'others',
  time: 'time',
  number: 'money',
};

const MAX_TEXT_LENGTH = 35;

/**
 * Names are typed by customers, and Alibaba Cloud refuses a message whose variable is empty or too
 * long, or holds a link, a symbol, or a phone or QQ number.
 */
function acceptableText(text: string): string {
  const plain = text
    .normalize('NFKC')
    .replace(/(?:https?:\/\/|www\.)[!-~]*/gi, ' ')
    .replace(/[^\p{L}\p{N}]|[\u{10000}-\u{10FFFF}]/gu, ' ')
    .replace(/\d(?: *\d){4,}/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
  return plain.slice(0, MAX_TEXT_LENGTH).trim() || '-';
}

/** The `TemplateParam` of a message. */
export const templateParamOf = (variables: Readonly<Record<string, TemplateVariable>>): string =>
  JSON.stringify(
    Object.fromEntries(
      Object.entries(variables).map(([name, { type, value }]) => [
        name,
        type === 'text' ? acceptableText(value) : value,
      ]),
    ),
  );

/** What an operator registers for a text with `{variables}`, in the fields of `CreateSmsTemplate`. */
export const alibabaTemplateOf = (
  text: string,
  variableTypes: Readonly<Record<string, VariableType>>,
): { TemplateContent: string; TemplateRule: Record<string, string> } => ({
  TemplateContent: text.replace(/\{\w+\}/g, (variable) => `$${variable}`),
  TemplateRule: Object.fromEntries(
    Object.entries(variableTypes).map(([name, type]) => [name, alibabaTypes[type]]),
  ),
});
