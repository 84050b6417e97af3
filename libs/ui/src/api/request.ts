import { language, t } from '../language';
import { type FieldError, Problem } from './problem';
import { audience, currentToken, dropToken } from './token';

export const apiUrl = `/api/${audience}/v1`;

/** Any other property fills the parameter of that name in the path. */
export interface RequestInput {
  readonly query?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly body?: unknown;
}

function urlOf(path: string, { query = {}, ...parameters }: RequestInput): string {
  const filled = path.replace(/{(\w+)}/g, (_, name: string) =>
    encodeURIComponent((parameters as Record<string, string>)[name] ?? ''),
  );
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `${apiUrl}${filled}${given.length > 0 ? `?${search}` : ''}`;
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

export async function request(
  method: string,
  path: string,
  input: RequestInput = {},
): Promise<Response> {
  const url = urlOf(path, input);
  const token = currentToken();
  const body = input.body instanceof Blob ? input.body : JSON.stringify(input.body);
  const headers = new Headers({ 'Accept-Language': language });
  if (token) headers.set('Authorization', `Bearer ${token}`);
  if (typeof body === 'string') headers.set('Content-Type', 'application/json');

  const intent = body instanceof Blob ? '' : `${url} ${body}`;
  if (method === 'POST' && intent) {
    const key = unanswered.get(intent) ?? newKey();
    unanswered.set(intent, key);
    headers.set('Idempotency-Key', key);
  }

  const response = await fetch(url, { method, headers, body }).catch(() => {
    throw unreachable(0);
  });
  if (response.status < 500) unanswered.delete(intent);
  if (response.ok) return response;
  const problem = await problemOf(response);
  if (problem.code === 'unauthenticated' && token && token === currentToken()) dropToken('expired');
  throw problem;
}

export function saveFile(content: Blob, filename: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A plain link cannot carry the token, so the file is fetched first and saved from memory. */
export async function download(path: string, input?: RequestInput): Promise<void> {
  const response = await request('GET', path, input);
  const named = /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '');
  saveFile(await response.blob(), named?.[1] ?? 'tandian');
}
