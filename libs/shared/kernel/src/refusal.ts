import type { Wording } from './language';

export type RefusalKind =
  | 'malformed'
  | 'unauthenticated'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'too_large'
  | 'invalid'
  | 'rate_limited'
  | 'unavailable';

export interface Explanation extends Wording {
  /** The input at fault, when the refusal is about one. */
  readonly field?: string;
  /** Facts for programs to act on. A `Wording` among them is given in the caller's language. */
  readonly facts?: Readonly<Record<string, unknown>>;
}

/** The web clients compile this file too, and a browser's types do not know V8's limit. */
const errors: ErrorConstructor & { stackTraceLimit?: number } = Error;

/** An expected "no". Anything else that is thrown is a fault of ours. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: string,
    readonly kind: RefusalKind,
    readonly explanation: Explanation,
  ) {
    // Nobody reads where a refusal came from, and taking the stack costs more than giving the answer.
    const { stackTraceLimit } = errors;
    errors.stackTraceLimit = 0;
    super(explanation.en);
    errors.stackTraceLimit = stackTraceLimit;
  }
}

export interface RefusalType<Args extends unknown[] = never> {
  (...args: Args): Refusal;
  readonly code: string;
  readonly kind: RefusalKind;
}

/** Declares a refusal once: domain code throws it, and a route lists it for the API documents. */
export const refusal = <Args extends unknown[]>(
  code: string,
  kind: RefusalKind,
  explain: (...args: Args) => Explanation,
): RefusalType<Args> =>
  Object.assign((...args: Args) => new Refusal(code, kind, explain(...args)), { code, kind });

/** Also the answer for someone else's record, whose existence is none of the caller's business. */
export const NotFound = refusal('not_found', 'not_found', (subject: Wording) => ({
  en: `There is no such ${subject.en}.`,
  zh: `${subject.zh}不存在。`,
}));

export function found<Value>(value: Value | null | undefined, subject: Wording): Value {
  if (value === null || value === undefined) throw NotFound(subject);
  return value;
}

export const TooManyRequests = refusal(
  'too_many_requests',
  'rate_limited',
  (retryAfterSeconds: number) => ({
    en: `Too many requests. Try again in ${retryAfterSeconds} seconds.`,
    zh: `操作过于频繁，请 ${retryAfterSeconds} 秒后再试。`,
    facts: { retryAfterSeconds },
  }),
);

export const Unavailable = refusal('unavailable', 'unavailable', () => ({
  en: 'The service is unavailable for a moment. Try again shortly.',
  zh: '服务暂时不可用，请稍后重试。',
  facts: { retryAfterSeconds: 2 },
}));

/** Thrown by the wallet, and declared here because whoever spends from it must document it. */
export const InsufficientFunds = refusal(
  'insufficient_funds',
  'conflict',
  (available: { format(): string }, needed: { format(): string }) => ({
    en: `The balance is ${available.format()}, and ${needed.format()} is needed.`,
    zh: `余额不足：当前 ${available.format()}，需要 ${needed.format()}。`,
    facts: { available, needed },
  }),
);
