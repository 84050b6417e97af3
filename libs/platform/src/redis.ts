import { Redis } from 'ioredis';
import type { Logger } from './logger';
import { StartFailure } from './settings/start-failure';

/** A connection that fails at once while Redis is away, so that its callers can go on without it. */
export async function connectRedis(url: string, logger: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 1,
    commandTimeout: 2000,
  });
  let outage: Error | undefined;
  redis.on('error', (err: Error) => {
    if (!outage && redis.status !== 'connecting') logger.warn({ err }, 'Redis is unreachable');
    outage = err;
  });
  redis.on('ready', () => (outage = undefined));
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    const { message, code } = (outage ?? error) as NodeJS.ErrnoException;
    throw new StartFailure(`REDIS_URL: cannot connect to Redis (${message || code}).`);
  }
  return redis;
}
