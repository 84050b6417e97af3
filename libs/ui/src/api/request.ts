import createClient, { type Middleware } from 'openapi-fetch';
import type { HttpMethod } from 'openapi-typescript-helpers';
import { language, t } from '../language';
import { businessFor } from './business';
import { type FieldError, Problem } from './problem';
import { audience, currentToken, dropToken } from './token';

export const apiUrl = `/api/${audience}/v1`;

/** Any other property fills the parameter of that name in the path. */
export interface RequestInput {
  readonly query?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly body?: unknown;
}

const unreachable = (status: number): Problem =>
  new Problem(
    status,
    'unreachable',
    t(
      'The server cannot be reached. Check your connection and try again.',
      '无法连接服务器，请检查网络后重试。',
    ),
  );

async function problemOf(response: Response): Promise<Problem> {
  if (!response.headers.get('Content-Type')?.includes('problem+json'))
    return unreachable(response.status);
  const { code, detail, errors, requestId } = (await response.json()) as {
    code: string;
    detail: string;
    errors?: FieldError[];
    requestId: string;
  };
  const message = code === 'internal_error' ? `${detail} (${requestId})` : detail;
  return new Problem(response.status, code, message, errors);
}

/** A POST keeps its key until it is answered, so trying again after a lost answer creates nothing. */
const unanswered = new Map<string, string>();

// Not randomUUID, which a browser withholds from a page on plain HTTP.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

function idempotencyKeyFor(...intended: unknown[]): string {
  const intent = JSON.stringify(intended);
  const key = unanswered.get(intent) ?? newKey();
  unanswered.set(intent, key);
  return key;
}

const answeredKeys: Middleware = {
  onResponse({ request, response }) {
    if (response.status >= 500) return;
    for (const [intent, key] of unanswered)
      if (key === request.headers.get('Idempotency-Key')) unanswered.delete(intent);
  },
};

const authorization = (): string | null => {
  const token = currentToken();
  return token ? `Bearer ${token}` : null;
};

/** Throws each failure as a `Problem`, and signs out when the current token has run out. */
const problems: Middleware = {
  onError: () => unreachable(0),
  async onResponse({ request, response }) {
    if (response.ok) return;
    const problem = await problemOf(response);
    const sent = request.headers.get('Authorization');
    if (problem.code === 'unauthenticated' && sent && sent === authorization())
      dropToken('expired');
    throw problem;
  },
};

/** Any operation at any path. `TypedApi` holds its callers to those of their own API. */
type AnyPaths = Record<
  string,
  Record<
    HttpMethod,
    {
      parameters: { path: object; query: object };
      requestBody?: { content: { 'application/json': unknown } };
    }
  >
>;

const client = createClient<AnyPaths>({
  baseUrl: apiUrl,
  headers: { 'Accept-Language': language },
  bodySerializer: (body: unknown) => (body instanceof Blob ? body : JSON.stringify(body)),
});
// An answer passes through these from last to first.
client.use(problems, answeredKeys);

export async function request(
  method: HttpMethod,
  path: string,
  { query = {}, body, ...parameters }: RequestInput = {},
): Promise<Response> {
  const { response } = await client.request(method, path, {
    params: {
      path: parameters,
      query: Object.fromEntries(Object.entries(query).filter(([, value]) => value !== '')),
    },
    body,
    headers: {
      Authorization: authorization(),
      'Tandian-Merchant': businessFor(path),
      ...(body instanceof Blob
        ? { 'Content-Type': body.type || 'application/octet-stream' }
        : method === 'post' && {
            'Idempotency-Key': idempotencyKeyFor(path, parameters, query, body),
          }),
    },
    parseAs: 'stream',
  });
  return response;
}

export function saveFile(content: Blob, filename: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A plain link cannot carry the token, so the file is fetched first and saved from memory. */
export async function download(path: string, input?: RequestInput): Promise<void> {
  const response = await request('get', path, input);
  const named = /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '');
  saveFile(await response.blob(), named?.[1] ?? 'tandian');
}
