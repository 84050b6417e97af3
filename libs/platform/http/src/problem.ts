import { isDatabaseUnavailable } from '@tandian/database';
import { languages, Refusal, type RefusalKind, Unavailable, type Wording } from '@tandian/kernel';
import type { Logger } from '@tandian/runtime';
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { exchangeOf, languageOf } from './exchange';
import { BodyTooLarge, MalformedJson, MalformedRequest } from './protocol-refusals';

export const statusOf: Readonly<Record<RefusalKind, number>> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  invalid: 422,
  rate_limited: 429,
  unavailable: 503,
};

export const problemDto = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable: programs can rely on it.'),
    detail: z.string().describe('For people, in the language of Accept-Language.'),
    requestId: z.string(),
    errors: z
      .array(z.object({ path: z.string(), code: z.string(), message: z.string() }))
      .optional(),
    currentStatus: z.string().optional().describe('With illegal_transition.'),
    retryAfterSeconds: z.int().optional(),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem.' });

const isWording = (value: unknown): value is Wording =>
  typeof value === 'object' && value !== null && languages.every((language) => language in value);

/** Express and its body parser mark a client's mistake with a 4xx status. */
function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const { type, status, limit, message } = error as Record<string, unknown>;
  if (type === 'entity.too.large') return BodyTooLarge(Number(limit));
  if (type === 'entity.parse.failed' || type === 'entity.verify.failed') return MalformedJson();
  if (typeof status === 'number' && status < 500) return MalformedRequest(String(message));
  return isDatabaseUnavailable(error) ? Unavailable() : undefined;
}

function describe({ code, kind, explanation }: Refusal): Record<string, unknown> {
  const { en, zh, field, facts } = explanation;
  const errors = field ? [{ path: field, code, message: { en, zh } }] : undefined;
  return { status: statusOf[kind], code, detail: { en, zh }, errors, ...facts };
}

const fault = {
  status: 500,
  code: 'internal_error',
  detail: {
    en: 'Something went wrong on our side. Quote the request id when you report it.',
    zh: '服务器出错了。反馈问题时请附上请求编号。',
  },
};

export const answerWithProblem =
  (logger: Logger) =>
  (error: unknown, request: IncomingMessage, response: ServerResponse): void => {
    const exchange = exchangeOf(request);
    const { requestId } = exchange;
    if (response.headersSent || response.destroyed) {
      // Broken off, so that half a download cannot pass for a whole one.
      logger.warn({ err: error, requestId }, 'answer broken off');
      response.destroy();
      return;
    }
    const refusal = asRefusal(error);
    const problem: Record<string, unknown> = refusal ? describe(refusal) : fault;
    const status = Number(problem.status);
    if (status >= 500 && error !== refusal)
      logger.error({ err: error, requestId }, 'request failed');

    const language = languageOf(request, exchange.language);
    if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    if (typeof problem.retryAfterSeconds === 'number') {
      response.setHeader('Retry-After', String(problem.retryAfterSeconds));
    }
    exchange.code = problem.code;
    response.statusCode = status;
    response
      .setHeader('Content-Type', 'application/problem+json')
      .setHeader('Content-Language', language)
      .end(
        JSON.stringify(
          { type: 'about:blank', title: STATUS_CODES[status], ...problem, requestId },
          (_name, value: unknown) => (isWording(value) ? value[language] : value),
        ),
      );
  };
