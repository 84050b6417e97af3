import type {
  PersonalDataFacade,
  RecordFinder,
  RecordKind,
  ReviewQueue,
  SignalSource,
  SignalSubject,
  WaitingList,
} from '@tandian/contracts';
import type { BusinessClock, DatabaseOf, ModelName } from '@tandian/database';
import type { EventLog, Outbox, Subscription } from '@tandian/events';
import type { FileStorage } from '@tandian/files';
import type { Job, NightlyJob } from '@tandian/jobs';
import type { Region } from '@tandian/kernel';
import type { RateLimits } from '@tandian/redis';
import type { Cipher, Logger, Metrics } from '@tandian/runtime';
import type { Settings } from '@tandian/settings';
import type { SmsSender } from '@tandian/sms';

/** What a context is given to build its adapters from. */
export interface PlatformFor<Models extends ModelName> {
  readonly database: DatabaseOf<Models>;
  /** For reads that may be a moment behind. It is the database itself unless a replica is set. */
  readonly replica: DatabaseOf<Models>;
  readonly outbox: Outbox;
  readonly eventLog: EventLog;
  readonly clock: BusinessClock;
  readonly files: FileStorage;
  readonly sms: SmsSender;
  readonly cipher: Cipher;
  readonly metrics: Metrics;
  readonly rateLimits: RateLimits;
  readonly mode: Settings['mode'];
  /** Where browsers and providers reach this deployment, without a trailing slash. */
  readonly publicUrl: string;
  readonly region: Region;
  readonly logger: Logger;
}

/** What a context gives back. */
export interface Context<UseCases, Facade = undefined> {
  /** For the routes. */
  readonly useCases: UseCases;
  /** For the gateways of other contexts. */
  readonly facade: Facade;
  readonly subscriptions?: readonly Subscription[];
  /** What a migration cannot do to stored data in SQL. Each finds nothing to do once it has run. */
  readonly upgrades?: readonly Job[];
  readonly jobs?: readonly Job[];
  readonly nightlyJobs?: readonly NightlyJob[];
  readonly personalData?: PersonalDataFacade;
  readonly signals?: Partial<Record<SignalSubject, SignalSource>>;
  readonly finders?: Partial<Record<RecordKind, RecordFinder>>;
  readonly waitingLists?: Partial<Record<ReviewQueue, WaitingList>>;
}

export type Wired<UseCases extends Record<string, (ports: never) => unknown>> = {
  readonly [Name in keyof UseCases]: ReturnType<UseCases[Name]>;
};

/** Gives each use case its ports. That is all the dependency injection there is. */
export const wire = <Ports, UseCases extends Record<string, (ports: Ports) => unknown>>(
  useCases: UseCases,
  ports: Ports,
): Wired<UseCases> =>
  Object.fromEntries(
    Object.entries(useCases).map(([name, useCase]) => [name, useCase(ports)]),
  ) as Wired<UseCases>;
