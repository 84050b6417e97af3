import type { LinkFlag } from '@tandian/content-links';
import type { DraftReviewer, Money, SelectionMode } from '@tandian/kernel';
import type { Figures } from './results';
import type { ExcuseCause, Side, TaskState, Visit } from './task-state';
import type { FallenThrough, TaskRejection, TaskStatus } from './task-status';

interface Due {
  dueAt: Date;
}

interface Decided extends Due {
  waitingSince: Date;
}

export type TaskEvent =
  | ({ type: 'Applied'; selection: SelectionMode } & Due)
  | ({ type: 'Claimed' } & Due)
  | ({ type: 'Picked'; selection: SelectionMode } & Decided)
  | { type: 'Booked'; bookedFor: Date; confirmed: boolean }
  | { type: 'BookingConfirmed'; bookedFor: Date }
  | { type: 'TimeProposed'; proposedFor: Date }
  | ({ type: 'Visited'; method: Visit['method'] } & Due)
  | {
      type: 'Submitted' | 'LinkCorrected' | 'StoppedRunning' | 'TakedownReported';
    }
  | ({ type: 'DraftSubmitted'; reviewer: DraftReviewer } & Due)
  | ({ type: 'DraftApproved'; reviewer: DraftReviewer; automatic: boolean } & Decided)
  | ({ type: 'DraftChangesRequested'; reviewer: DraftReviewer } & Decided & TaskRejection)
  | ({ type: 'Approved'; automatic: boolean } & Decided)
  | ({ type: 'ChangesRequested' | 'Rejected' } & Decided & TaskRejection)
  | { type: 'VisitConfirmed' | 'LinkResolved' | 'StoreReported' | 'TakedownAnswered' }
  | { type: 'StoreReportUpheld' | 'StoreReportDismissed'; waitingSince: Date; note: string }
  | { type: 'LinkFlagged'; flag: LinkFlag }
  | { type: 'Disputed' | 'EvidenceGiven'; by: Side }
  | {
      type: 'DisputeResolved';
      outcome: TaskStatus;
      conceded: boolean;
      note: string | null;
      waitingSince: Date;
    }
  | { type: 'Completed'; reward: Money; fee: Money; unused?: Money }
  | {
      type: 'Ended';
      status: FallenThrough;
      claimedAt: Date | null;
      visited: boolean;
      excused: boolean;
      note: string | null;
    }
  | { type: 'Excused'; cause: ExcuseCause; ended: boolean }
  | { type: 'Paused'; suspended: Side }
  | ({ type: 'Resumed' | 'PostAwaited' | 'PostFreed' | 'PostLost' } & Due)
  | { type: 'PostReleased'; wasAnothers: boolean }
  | { type: 'ChannelRevoked' | 'PostClaimedByAnother' | 'AwaitedPostPaid' }
  | ({ type: 'DeadlineNear'; status: TaskStatus } & Due)
  | { type: 'Rated'; by: Side; of: Side; stars: number }
  | ({ type: 'ResultsReported' } & Figures)
  | { type: 'ResultsShown' }
  | { type: 'ResultsConfirmed' | 'ResultsDismissed'; waitingSince: Date; note: string | null }
  | { type: 'TakedownConfirmed' | 'TakedownDismissed'; waitingSince: Date; note: string | null };

/** What a piece of news does to a task, where it leaves the status as it is. */
export interface Effect {
  readonly changes?: Partial<TaskState>;
  readonly event?: TaskEvent;
}
