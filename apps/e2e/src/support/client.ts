import { request } from 'undici';

export class Refused extends Error {
  constructor(what, problem) {
    super(`${what}: ${problem.status} ${problem.code}: ${problem.detail}`);
    this.problem = problem;
  }
}

/** The problem that a call is refused with. Fails if it is not refused. */
export async function refusalOf(call) {
  const outcome = await call.catch((error) => error);
  if (outcome instanceof Refused) return outcome.problem;
  throw outcome instanceof Error
    ? outcome
    : new Error(`Expected a refusal, and got ${JSON.stringify(outcome)}`);
}

export const codeOf = async (call) => (await refusalOf(call)).code;

/** How calls made at once came out: the number of each refusal's code, and of `ok`. */
export async function race(calls) {
  const tally = {};
  for (const { status, reason } of await Promise.allSettled(calls)) {
    if (status === 'rejected' && !(reason instanceof Refused)) throw reason;
    const outcome = status === 'fulfilled' ? 'ok' : reason.problem.code;
    tally[outcome] = (tally[outcome] ?? 0) + 1;
  }
  return tally;
}

/** Takes less processor time than `fetch`, and fails in the same words when no whole answer comes. */
async function fetchWhole(url, options) {
  try {
    const { statusCode: status, headers, body } = await request(url, options);
    return { status, headers, bytes: Buffer.from(await body.arrayBuffer()) };
  } catch (cause) {
    throw new TypeError('fetch failed', { cause });
  }
}

/** One person at one API. Each call gives the answer's `data`, or throws `Refused`. */
export class Client {
  constructor(baseUrl, contract, session = {}) {
    Object.assign(this, {
      baseUrl,
      contract,
      token: session.token,
      id: session.account?.id,
      phone: session.account?.phone,
    });
  }

  as(session) {
    return new Client(this.baseUrl, this.contract, session);
  }

  /** The same person at another process of the same API. */
  at(baseUrl) {
    return new Client(baseUrl, this.contract, { token: this.token, account: this });
  }

  /** The whole answer, whatever its status. A string or a Buffer is sent as it is. */
  async send(method, path, body, headers = {}) {
    const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetchWhole(this.baseUrl + path, {
      method: method.toUpperCase(),
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(body && !isRaw && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    const { status, bytes } = response;
    const contentType = response.headers['content-type']?.split(';')[0];
    const answer = /json$/.test(contentType) ? JSON.parse(bytes.toString()) : bytes;
    this.contract.check(method, path, status, contentType, answer);
    return {
      status,
      body: answer,
      get headers() {
        return new Headers(response.headers);
      },
    };
  }

  async #call(method, path, body, headers) {
    const { status, body: answer } = await this.send(method, path, body, headers);
    if (status >= 400) throw new Refused(`${method} ${path}`, answer);
    return Buffer.isBuffer(answer) ? answer : answer.data;
  }

  get = (path, headers) => this.#call('get', path, undefined, headers);
  post = (path, body, headers) => this.#call('post', path, body, headers);
  put = (path, body) => this.#call('put', path, body);
  patch = (path, body) => this.#call('patch', path, body);
  delete = (path) => this.#call('delete', path);

  /** Every item of a list, page by page. */
  async all(path, limit = 100, betweenPages = async () => undefined) {
    const items = [];
    for (let cursor = ''; ; await betweenPages()) {
      const { status, body } = await this.send(
        'get',
        `${path}${path.includes('?') ? '&' : '?'}limit=${limit}${cursor}`,
      );
      if (status !== 200) throw new Refused(`get ${path}`, body);
      items.push(...body.data);
      if (!body.nextCursor) return items;
      cursor = `&cursor=${body.nextCursor}`;
    }
  }

  /** Available and held, in minor units. */
  async balance() {
    const { available, held } = await this.get('/wallet');
    return [available.amount, held.amount];
  }

  async credit() {
    return (await this.get('/standing')).credit;
  }

  async told() {
    return (await this.all('/notifications')).map(({ kind }) => kind).reverse();
  }
}
