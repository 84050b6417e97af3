import { setTimeout } from 'node:timers/promises';
import {
  type BackendFactory,
  createPostgresBackend,
  type IQueueBackend,
  Queue,
  Worker,
} from 'bullmq';
import { Redis } from 'ioredis';
import type { Logger } from './logger';

export type JobQueue<Data> = Pick<
  Queue<Data, void, string, Data, void, string>,
  'addBulk' | 'getWaitingCount' | 'getJobScheduler' | 'upsertJobScheduler'
>;

export interface Carrier {
  readonly databaseUrl: string;
  readonly redis?: { readonly url: string; readonly client: Redis };
  readonly namespace: string;
}

interface Backend {
  readonly producer: object;
  readonly consumer: object;
  readonly factory?: BackendFactory<IQueueBackend, unknown>;
  close(): Promise<void>;
}

function redisBackend({ url, client }: NonNullable<Carrier['redis']>, namespace: string): Backend {
  // A worker blocks on its connection, and must outwait an outage instead of failing.
  const patient = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => undefined);
  return {
    producer: { connection: client, prefix: namespace },
    consumer: { connection: patient, prefix: namespace },
    close: () => Promise.resolve(patient.disconnect()),
  };
}

async function postgresBackend(connectionString: string): Promise<Backend> {
  const factory = createPostgresBackend as BackendFactory<IQueueBackend, unknown>;
  const connection = { connectionString, max: 2 };
  const setUp = new Queue('set-up', { connection: { ...connection, migrate: true } }, factory);
  await setUp.waitUntilReady();
  await setUp.close();
  return {
    producer: { connection: { ...connection, max: 1 } },
    consumer: { connection },
    factory,
    close: () => Promise.resolve(),
  };
}

/** BullMQ on Redis, or on PostgreSQL where there is no Redis. Nothing that it holds is precious. */
export class Queues {
  readonly #queues: { close(): Promise<void> }[] = [];
  readonly #workers: { close(force?: boolean): Promise<void> }[] = [];
  readonly #inFlight = new Set<Promise<void>>();

  private constructor(
    private readonly backend: Backend,
    private readonly logger: Logger,
  ) {}

  static async open({ redis, databaseUrl, namespace }: Carrier, logger: Logger): Promise<Queues> {
    const backend = redis ? redisBackend(redis, namespace) : await postgresBackend(databaseUrl);
    return new Queues(backend, logger);
  }

  /** Opens a queue and works it. A job is never kept or retried here: PostgreSQL knows what is due. */
  work<Data>(
    name: string,
    concurrency: number,
    run: (data: Data) => Promise<void>,
  ): JobQueue<Data> {
    const { producer, consumer, factory } = this.backend;
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    const queue = new Queue(name, { ...producer, defaultJobOptions } as never, factory as never);
    const worker = new Worker<Data>(
      name,
      ({ data }) => this.#track(run(data)),
      { ...consumer, concurrency } as never,
      factory as never,
    );
    const onError = (err: Error): void => this.logger.debug({ err, queue: name }, 'queue error');
    queue.on('error', onError);
    worker.on('error', onError);
    worker.on('failed', (_job, err) => this.logger.error({ err, queue: name }, 'job failed'));
    this.#queues.push(queue);
    this.#workers.push(worker);
    return queue as JobQueue<Data>;
  }

  /** Lets running jobs finish, but does not wait long for a carrier that is down. */
  async close(): Promise<void> {
    const closing = Promise.allSettled(this.#workers.map((worker) => worker.close()));
    await Promise.race([closing, setTimeout(3000, undefined, { ref: false })]);
    await Promise.allSettled(this.#inFlight);
    await Promise.allSettled(this.#queues.map((queue) => queue.close()));
    await this.backend.close();
  }

  async #track(job: Promise<void>): Promise<void> {
    this.#inFlight.add(job);
    await job.finally(() => this.#inFlight.delete(job));
  }
}
