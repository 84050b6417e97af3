import type { BusinessClock, Database } from '@tandian/database';
import type { RateLimits } from '@tandian/redis';
import type { Logger, Metrics } from '@tandian/runtime';
import type { Settings } from '@tandian/settings';

/** What the HTTP kit needs of the running platform. */
export interface HttpServices {
  readonly database: Database;
  readonly clock: BusinessClock;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly rateLimits: RateLimits;
  readonly settings: Settings;
}
