import { type Language, languages, newId } from '@tandian/kernel';
import accepts from 'accepts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { parse, type ParsedUrlQuery } from 'node:querystring';

// The API routes use Node's own request and response. These read what Express would have added to them.

type Next = (error?: unknown) => void;
export type Handler = (request: IncomingMessage, response: ServerResponse, next: Next) => unknown;

/** What is learnt of a request on its way, for its log line and its answer. */
export interface Exchange {
  readonly requestId: string;
  route?: string;
  accountId?: string;
  /** The business for which a member acts. */
  merchantId?: string;
  language?: Language | null;
  code?: unknown;
}

const exchanges = new WeakMap<IncomingMessage, Exchange>();

export function headerOf(
  { headers }: IncomingMessage,
  name: Lowercase<string>,
): string | undefined {
  return headers[name]?.toString();
}

export function exchangeOf(request: IncomingMessage): Exchange {
  const known = exchanges.get(request);
  if (known) return known;
  const offered = headerOf(request, 'x-request-id') ?? '';
  const exchange = { requestId: /^[\w.-]{1,64}$/.test(offered) ? offered : newId() };
  exchanges.set(request, exchange);
  return exchange;
}

export const queryOf = ({ url = '' }: IncomingMessage): ParsedUrlQuery =>
  parse(/\?([^#]*)/.exec(url)?.[1] ?? '');

/** The language that the request asks for, else the account's, else English. */
export function languageOf(request: IncomingMessage, ofAccount?: Language | null): Language {
  if (!request.headers['accept-language']) return ofAccount ?? 'en';
  const asked = accepts(request)
    .languages()
    .map((tag) => tag.slice(0, 2).toLowerCase());
  return (
    asked.find((tag): tag is Language => languages.some((known) => known === tag)) ??
    ofAccount ??
    'en'
  );
}
