export { type Carrier, Queues, unlessCarrierHangs } from './queues';
export { createRateLimits, noRateLimits, type RateLimiter, type RateLimits } from './rate-limits';
export { connectRedis } from './redis';
