import { setTimeout } from 'node:timers/promises';
import { Pool } from 'undici';
import { type ProcessorTime, readProcessorTime } from './processor-time';

const CONNECTIONS = 64;

export interface Call {
  readonly method?: 'GET' | 'POST' | 'PUT';
  readonly path: string;
  readonly token?: string;
  readonly body?: unknown;
}

export class Answer {
  constructor(
    readonly status: number,
    private readonly chunks: Buffer[],
  ) {}

  get text(): string {
    return Buffer.concat(this.chunks).toString();
  }

  data<Data = { id: string; status: string }>(): Data {
    return (JSON.parse(this.text) as { data: Data }).data;
  }
}

/** Calls one server. It shares the machine with what it measures, so it does as little as it can. */
export class Caller {
  readonly #pool: Pool;

  constructor(
    readonly origin: string,
    readonly basePath: string,
    connections = CONNECTIONS,
  ) {
    this.#pool = new Pool(origin, { connections });
  }

  /** Fails on any status but the expected ones, which are the successes unless given. */
  send({ method = 'GET', path, token, body }: Call, ...expected: number[]): Promise<Answer> {
    const headers = [
      ...(token ? ['authorization', `Bearer ${token}`] : []),
      ...(body ? ['content-type', 'application/json'] : []),
    ];
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let status = 0;
      this.#pool.dispatch(
        { method, path: this.basePath + path, headers, body: body ? JSON.stringify(body) : null },
        {
          onRequestStart: () => undefined,
          onResponseStart: (_controller, code) => void (status = code),
          onResponseData: (_controller, chunk) => void chunks.push(chunk),
          onResponseError: (_controller, error) => reject(error),
          onResponseEnd() {
            const answer = new Answer(status, chunks);
            if (expected.length > 0 ? expected.includes(status) : status < 300) resolve(answer);
            else reject(new Error(`${method} ${path}: ${status} ${answer.text}`));
          },
        },
      );
    });
  }

  post(path: string, token?: string, body?: unknown): Promise<Answer> {
    return this.send({ method: 'POST', path, token, body });
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}

/** Its processor times are for one step. */
export interface Round extends ProcessorTime {
  readonly perSecond: number;
  /** In milliseconds. */
  readonly p50: number;
  readonly p99: number;
}

export interface Extent {
  readonly connections?: number;
  readonly count?: number;
  readonly seconds?: number;
  /** Starts this many a second, instead of as many as it can. */
  readonly pace?: number;
  /** Counts as part of the work. */
  readonly finish?: () => Promise<unknown>;
}

export const percentile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

/** Keeps every connection busy with `step`, whose argument counts up from zero. */
export async function drive(
  { connections = CONNECTIONS, count = Infinity, seconds = Infinity, pace, finish }: Extent,
  step: (index: number) => Promise<unknown>,
): Promise<Round> {
  const times: number[] = [];
  const before = readProcessorTime();
  const startedAt = performance.now();
  let next = 0;
  async function connection(): Promise<void> {
    while (next < count && performance.now() - startedAt < seconds * 1000) {
      const index = next++;
      if (pace)
        await setTimeout(Math.max(0, startedAt + (index * 1000) / pace - performance.now()));
      const sentAt = performance.now();
      await step(index);
      times.push(performance.now() - sentAt);
    }
  }
  await Promise.all(Array.from({ length: connections }, connection));
  await finish?.();
  const perSecond = (times.length * 1000) / (performance.now() - startedAt);
  const after = readProcessorTime();
  return {
    perSecond,
    appsCpu: (after.appsCpu - before.appsCpu) / times.length,
    postgresCpu: (after.postgresCpu - before.postgresCpu) / times.length,
    p50: percentile(times, 0.5),
    p99: percentile(times, 0.99),
  };
}
