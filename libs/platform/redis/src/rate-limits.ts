import { TooManyRequests, Unavailable } from '@tandian/kernel';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import type { RedisClient } from './redis';

interface RateLimit {
  readonly name: string;
  /** A function is asked at each use, for a limit that an admin can change. */
  readonly allowed: number | (() => number);
  readonly perSeconds: number;
  /** While Redis is down: count within this process, or refuse because each use costs money. */
  readonly withoutRedis: 'count_locally' | 'refuse';
}

/** Counts one use by `key`, and refuses it when that is one too many. */
export type RateLimiter = (key: string) => Promise<void>;
export type RateLimits = (limit: RateLimit) => RateLimiter;

export const noRateLimits: RateLimits = () => () => Promise.resolve();

export const createRateLimits =
  (redis: RedisClient | undefined, namespace: string): RateLimits =>
  ({ name, allowed, perSeconds, withoutRedis }) => {
    const options = {
      keyPrefix: `${namespace}:limit:${name}`,
      points: typeof allowed === 'number' ? allowed : 0,
      duration: perSeconds,
    };
    const local = new RateLimiterMemory(options);
    const limiter = redis
      ? new RateLimiterRedis({
          ...options,
          storeClient: redis,
          insuranceLimiter: withoutRedis === 'count_locally' ? local : undefined,
        })
      : local;

    return async (key) => {
      if (typeof allowed !== 'number') limiter.points = local.points = allowed();
      try {
        await limiter.consume(key);
      } catch (outcome) {
        throw outcome instanceof RateLimiterRes
          ? TooManyRequests(Math.max(1, Math.ceil(outcome.msBeforeNext / 1000)))
          : Unavailable();
      }
    };
  };
