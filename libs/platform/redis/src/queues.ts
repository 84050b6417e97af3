import type { Logger } from '@tandian/runtime';
import {
  type BackendFactory,
  createPostgresBackend,
  type IQueueBackend,
  Queue,
  Worker,
} from 'bullmq';
import { setTimeout } from 'node:timers/promises';
import { createRedis, type RedisClient } from './redis';

export type JobQueue<Data> = Queue<Data, void, string, Data, void, string>;

export interface Carrier {
  readonly databaseUrl: string;
  readonly redis?: { readonly url: string; readonly client: RedisClient };
  readonly namespace: string;
}

interface Backend {
  readonly producer: object;
  readonly consumer: object;
  readonly factory?: BackendFactory<IQueueBackend, unknown>;
  readonly disconnect?: () => void;
}

/** How long a stop waits for a carrier that is down. Running jobs are waited for however long they take. */
const CARRIER_PATIENCE_MS = 3000;

export const unlessCarrierHangs = (work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, setTimeout(CARRIER_PATIENCE_MS, undefined, { ref: false })]);

function redisBackend({ url, client }: NonNullable<Carrier['redis']>, namespace: string): Backend {
  // A worker blocks on its connection, and must outwait an outage instead of failing.
  const patient = createRedis(url, { maxRetriesPerRequest: null, lazyConnect: true });
  patient.on('error', () => undefined);
  // The braces keep a queue's keys on one node of a cluster.
  const prefix = `{${namespace}}`;
  return {
    producer: { connection: client, prefix },
    consumer: { connection: patient, prefix },
    disconnect: () => patient.disconnect(),
  };
}

async function postgresBackend(connectionString: string): Promise<Backend> {
  const factory = createPostgresBackend as BackendFactory<IQueueBackend, unknown>;
  const setUp = new Queue('set-up', { connection: { connectionString, migrate: true } }, factory);
  await setUp.waitUntilReady().finally(() => setUp.close());
  return {
    producer: { connection: { connectionString, max: 1 } },
    consumer: { connection: { connectionString, max: 2 } },
    factory,
  };
}

/** BullMQ on Redis, or on PostgreSQL where there is no Redis. Nothing that it holds is precious. */
export class Queues {
  readonly #queues: { close(): Promise<void> }[] = [];
  readonly #workers: { close(): Promise<void> }[] = [];
  readonly #inFlight = new Set<Promise<void>>();

  private constructor(
    private readonly backend: Backend,
    private readonly logger: Logger,
  ) {}

  static async open({ redis, databaseUrl, namespace }: Carrier, logger: Logger): Promise<Queues> {
    return new Queues(
      redis ? redisBackend(redis, namespace) : await postgresBackend(databaseUrl),
      logger,
    );
  }

  /** A job is never kept or retried here: PostgreSQL knows what is due. */
  queue<Data>(name: string): JobQueue<Data> {
    const { producer, factory } = this.backend;
    const options = {
      ...producer,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      skipVersionCheck: true,
    };
    const queue: JobQueue<Data> = new Queue(name, options as never, factory as never);
    queue.on('error', (err) => this.logger.debug({ err, queue: name }, 'queue error'));
    this.#queues.push(queue);
    return queue;
  }

  /** Opens a queue and works it. */
  work<Data>(
    name: string,
    concurrency: number,
    run: (data: Data) => Promise<void>,
  ): JobQueue<Data> {
    const { consumer, factory } = this.backend;
    const options = { ...consumer, concurrency, runRetryDelay: 500 };
    const worker = new Worker<Data>(
      name,
      ({ data }) => this.#track(run(data)),
      options as never,
      factory as never,
    );
    worker.on('error', (err) => this.logger.debug({ err, queue: name }, 'queue error'));
    worker.on('failed', (_job, err) => this.logger.error({ err, queue: name }, 'job failed'));
    this.#workers.push(worker);
    return this.queue(name);
  }

  async close(): Promise<void> {
    await unlessCarrierHangs(Promise.allSettled(this.#workers.map((worker) => worker.close())));
    await Promise.allSettled(this.#inFlight);
    await unlessCarrierHangs(Promise.allSettled(this.#queues.map((queue) => queue.close())));
    this.backend.disconnect?.();
  }

  async #track(job: Promise<void>): Promise<void> {
    this.#inFlight.add(job);
    await job.finally(() => this.#inFlight.delete(job));
  }
}
