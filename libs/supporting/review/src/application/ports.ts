import type {
  RecordFinder,
  RecordKind,
  ReviewQueue,
  SignalSource,
  SignalSubject,
  WaitingList,
} from '@tandian/contracts';
import type { AccountId, Clock, Page, PageRequest } from '@tandian/kernel';
import type { HoldRepository, ReviewRules } from '../domain/hold';
import type { ActivityDto, TimelineEntryDto } from './dto/review-dto';

type Happening = Omit<TimelineEntryDto, 'actor'> & {
  actor: { id: AccountId; party: string } | null;
};

export type Deed = Omit<ActivityDto, 'actor'> & { actorId: AccountId };

export interface ReviewPorts {
  readonly queues: Readonly<Record<ReviewQueue, WaitingList>>;
  readonly signals: Readonly<Record<SignalSubject, SignalSource>>;
  readonly finders: Readonly<Record<RecordKind, RecordFinder>>;
  readonly holds: HoldRepository;
  readonly historyOf: (recordId: string, request: PageRequest) => Promise<Page<Happening>>;
  /** What the people of this business did to the record, oldest first. */
  readonly activityOf: (
    recordId: string,
    merchantId: AccountId,
    request: PageRequest,
  ) => Promise<Page<Deed>>;
  /** Answers with a way to name each of these people. */
  readonly namesOf: (ids: readonly AccountId[]) => Promise<(id: AccountId) => string | null>;
  readonly clock: Clock;
  readonly rules: ReviewRules;
}
