import type { Logger } from '@tandian/runtime';
import { StartFailure } from '@tandian/settings';
import { Cluster, Redis, type RedisOptions } from 'ioredis';

export type RedisClient = Redis | Cluster;

const DEFAULT_PORTS = { cluster: 6379, sentinel: 26_379 };

/**
 * `redis://` names one server. `redis+cluster://` and `redis+sentinel://…/<master>` name one node,
 * and any others as `?node=host:port`. `rediss` is the same over TLS.
 */
export function createRedis(
  redisUrl: string,
  options: Omit<RedisOptions, 'replyMapping'>,
): RedisClient {
  const url = new URL(redisUrl);
  const [scheme, topology] = url.protocol.slice(0, -1).split('+') as [
    string,
    keyof typeof DEFAULT_PORTS | undefined,
  ];
  if (!topology) return new Redis(redisUrl, options);

  const nodes = [url.host, ...url.searchParams.getAll('node')].map((address) => {
    const { hostname, port } = new URL(`redis://${address}`);
    return {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || DEFAULT_PORTS[topology]),
    };
  });
  const tls = scheme === 'rediss' ? {} : undefined;
  const shared = {
    ...options,
    tls,
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || undefined,
  };
  if (topology === 'cluster') {
    return new Cluster(nodes, {
      lazyConnect: options.lazyConnect,
      enableOfflineQueue: options.enableOfflineQueue ?? true,
      redisOptions: shared,
    });
  }
  return new Redis({
    ...shared,
    sentinels: nodes,
    name: url.pathname.slice(1),
    sentinelPassword: url.searchParams.get('sentinelPassword') ?? undefined,
    sentinelTLS: tls,
    enableTLSForSentinelMode: tls !== undefined,
    failoverDetector: true,
  });
}

/**
 * A connection that fails at once while Redis is away, so that its callers can go on without it.
 * With `mayBeDown`, the process also starts without it.
 */
export async function connectRedis(
  url: string,
  logger: Logger,
  mayBeDown: boolean,
): Promise<RedisClient> {
  const redis = createRedis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 1,
    commandTimeout: 2000,
  });
  // A failure to start is told in its own line, not in the log as well.
  let isDown = !mayBeDown;
  const firstError = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
    redis.on('ready', () => {
      isDown = false;
      resolve(undefined);
    });
    redis.on('error', (err: Error) => {
      if (!isDown) logger.warn({ err }, 'Redis is unreachable');
      isDown = true;
      resolve(err);
    });
  });
  if (firstError && !mayBeDown) {
    redis.disconnect();
    throw new StartFailure(
      `REDIS_URL: cannot connect to Redis (${firstError.message || firstError.code}).`,
    );
  }
  return redis;
}
