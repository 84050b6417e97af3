import type { Wording } from './language';
import { NotFound, refusal } from './refusal';
import { statusWording } from './status-names';

export type Party = 'merchant' | 'influencer' | 'staff';

export interface Transition<Status extends string> {
  readonly from: readonly Status[];
  /** Left out for an action that is limited to some statuses but does not change the status. */
  readonly to?: Status;
  /** Who may ask for it. Empty when only the passing of time or another event brings it about. */
  readonly by: readonly Party[];
}

export const IllegalTransition = refusal(
  'illegal_transition',
  'conflict',
  (subject: Wording, status: string) => ({
    en: `This is not possible while the ${subject.en}’s status is “${statusWording(status, subject.en).en}”.`,
    zh: `${subject.zh}当前状态为“${statusWording(status, subject.en).zh}”，无法进行此操作。`,
    facts: { currentStatus: status },
  }),
);

/** A transition table: the one place that says what may follow what, and who may ask for it. */
export class LifeCycle<Status extends string, Action extends string> {
  constructor(
    readonly subject: Wording,
    readonly statuses: readonly Status[],
    readonly transitions: Readonly<Record<Action, Transition<NoInfer<Status>>>>,
  ) {}

  allows(status: Status, action: Action): boolean {
    return this.transitions[action].from.includes(status);
  }

  assertAllows(status: Status, action: Action): void {
    if (!this.allows(status, action)) throw IllegalTransition(this.subject, status);
  }

  /** To someone who is not concerned with the record, or may never ask for this, it does not exist. */
  assertMay(action: Action, status: Status, party: Party, isConcerned = true): void {
    if (!isConcerned || !this.transitions[action].by.includes(party)) throw NotFound(this.subject);
    this.assertAllows(status, action);
  }

  /** The status after the action. Refuses an action that the present status does not allow. */
  next(status: Status, action: Action): Status {
    this.assertAllows(status, action);
    return this.transitions[action].to ?? status;
  }

  actionsFor(party: Party, status: Status): Action[] {
    return (Object.keys(this.transitions) as Action[]).filter(
      (action) => this.transitions[action].by.includes(party) && this.allows(status, action),
    );
  }
}

export type ActionOf<Cycle extends { transitions: object }> = keyof Cycle['transitions'];
