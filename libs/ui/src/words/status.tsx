import { statusWording, type statusWordings } from '@tandian/kernel';
import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { language, t } from '../language';

type StatusOf<Name extends keyof Dto> = Dto[Name] extends { status: infer Status } ? Status : never;
type AnyStatus =
  | Exclude<{ [Name in keyof Dto]: StatusOf<Name> }[Exclude<keyof Dto, Unlabelled>], null>
  | NonNullable<Dto['Task']['takedown' | 'storeReport']>['status'];
type Unlabelled = 'Problem' | 'DecisionOutcome' | 'FoundRecord' | 'Notification';

export type Tone = 'good' | 'waiting' | 'moving' | 'bad' | 'over';
type Meaning = readonly [Tone, string];

const tones: Record<AnyStatus, Tone> = {
  abandoned: 'over',
  active: 'good',
  applied: 'waiting',
  approved: 'good',
  awaited: 'waiting',
  cancelled: 'over',
  changes_requested: 'bad',
  claimed: 'moving',
  closed: 'over',
  completed: 'good',
  confirmed: 'bad',
  counted: 'good',
  declined: 'over',
  deleted: 'over',
  dismissed: 'over',
  disputed: 'bad',
  draft: 'over',
  draft_submitted: 'waiting',
  expired: 'over',
  failed: 'bad',
  in_review: 'waiting',
  issued: 'good',
  lapsed: 'over',
  lost: 'over',
  matched: 'good',
  offered: 'waiting',
  open: 'moving',
  paid: 'good',
  pending: 'waiting',
  read: 'moving',
  rejected: 'bad',
  removed: 'over',
  reported: 'waiting',
  requested: 'waiting',
  resolved: 'good',
  running: 'moving',
  sent: 'moving',
  settled: 'good',
  submitted: 'waiting',
  succeeded: 'good',
  suspended: 'bad',
  undone: 'over',
  upheld: 'good',
  visited: 'moving',
  voided: 'over',
};

/** The records for which a status means something else than it usually does. */
type Subject = 'task' | 'finance' | 'invoice';

function meaningOf(status: keyof typeof statusWordings, of?: Subject): Meaning {
  const waits = (of === 'task' && status === 'approved') || (of === 'finance' && status === 'open');
  const name = statusWording(status, of === 'finance' ? 'incident' : of)[language];
  return [waits ? 'waiting' : tones[status], name];
}

export const statusNames = <Status extends AnyStatus>(
  statuses: readonly Status[],
  of?: Subject,
): Record<Status, string> =>
  Object.fromEntries(statuses.map((it) => [it, meaningOf(it, of)[1]])) as Record<Status, string>;

export function Tag({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`tag ${tone ?? ''}`}>{children}</span>;
}

export function Status({ is, of }: { is: AnyStatus; of?: Subject }): ReactNode {
  const [tone, name] = meaningOf(is, of);
  return <Tag tone={tone}>{name}</Tag>;
}

/** Of a channel whose owner has put its code in the profile's bio. */
export function Verified(): ReactNode {
  return <Tag tone="good">{t('Verified', '已验证')}</Tag>;
}

export function Unread({ task }: { task: Dto['Task'] }): ReactNode {
  const count = task.conversation?.unread;
  return (
    Boolean(count) && <span className="badge">{t(`${count} unread`, `${count} 条新留言`)}</span>
  );
}
