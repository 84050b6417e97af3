import { Refusal, type Wording } from '@tandian/kernel';
import { z } from 'zod';
import type { FieldError } from './protocol-refusals';

const MAX_DEPTH = 16;
const MAX_ERRORS = 50;
/** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /\0|\p{Surrogate}/u;

const unstorableText: Wording = {
  en: 'Text cannot contain a NUL character (U+0000) or a broken surrogate pair.',
  zh: '文本不能包含 NUL 字符（U+0000）或残缺的代理对。',
};
const tooDeep: Wording = { en: 'The value is nested too deeply.', zh: '数据嵌套过深。' };
const required: Wording = { en: 'This field is required.', zh: '此项为必填项。' };
const locales = { en: z.locales.en().localeError, zh: z.locales.zhCN().localeError };

function findUnstorable(value: unknown, path: string[]): FieldError[] {
  if (typeof value === 'string' && UNSTORABLE.test(value)) {
    return [{ path: path.join('.'), code: 'invalid_character', message: unstorableText }];
  }
  if (typeof value !== 'object' || value === null) return [];
  if (path.length > MAX_DEPTH)
    return [{ path: path.join('.'), code: 'too_deep', message: tooDeep }];
  return Object.entries(value).flatMap(([name, inner]) => findUnstorable(inner, [...path, name]));
}

/** The limits that a person meets in a form, which zod words for programmers. */
function limitInWords(issue: z.core.$ZodIssue): Wording | undefined {
  if (issue.code === 'too_small' && issue.origin === 'string')
    return issue.minimum === 1
      ? required
      : {
          en: `Use at least ${issue.minimum} characters.`,
          zh: `至少需要 ${issue.minimum} 个字符。`,
        };
  if (issue.code === 'too_big' && issue.origin === 'string')
    return { en: `Use at most ${issue.maximum} characters.`, zh: `最多 ${issue.maximum} 个字符。` };
  if (issue.code === 'too_small' && issue.origin === 'number' && issue.inclusive)
    return { en: `It must be at least ${issue.minimum}.`, zh: `不能小于 ${issue.minimum}。` };
  if (issue.code === 'too_big' && issue.origin === 'number' && issue.inclusive)
    return { en: `It must be at most ${issue.maximum}.`, zh: `不能大于 ${issue.maximum}。` };
  if (issue.code === 'invalid_type' && issue.expected === 'int')
    return { en: 'It must be a whole number.', zh: '必须是整数。' };
  return undefined;
}

function toFieldError(issue: z.core.$ZodIssue): FieldError {
  const path = issue.path.join('.');
  const cause: unknown = issue.code === 'custom' ? issue.params?.refusal : undefined;
  if (cause instanceof Refusal) {
    const { en, zh } = cause.explanation;
    return { path, code: cause.code, message: { en, zh } };
  }
  if (issue.code !== 'custom' && issue.input === undefined) {
    return { path, code: 'required', message: required };
  }
  const say = (language: keyof Wording): string => {
    const message = locales[language](issue as z.core.$ZodRawIssue);
    return (typeof message === 'string' ? message : message?.message) ?? issue.message;
  };
  return {
    path,
    code: issue.code,
    message: limitInWords(issue) ?? { en: say('en'), zh: say('zh') },
  };
}

/** Parses one part of a request, and refuses it with every field that is wrong. */
export function parseInput<Value>(
  schema: z.ZodType<Value> | undefined,
  input: unknown,
  refuse: (errors: readonly FieldError[]) => Refusal,
): Value | undefined {
  const unstorable = findUnstorable(input, []);
  if (unstorable.length > 0) throw refuse(unstorable.slice(0, MAX_ERRORS));
  const result = schema?.safeParse(input, { reportInput: true });
  if (result?.error) throw refuse(result.error.issues.slice(0, MAX_ERRORS).map(toFieldError));
  return result?.data;
}
