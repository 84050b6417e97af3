import {
  type AccountId,
  type ActionOf,
  Aggregate,
  assertHasPhone,
  type GeoPoint,
  IllegalTransition,
  isStaffOr,
  newId,
  type Party,
  type Person,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { StoreRules } from '../store-rules';
import {
  arePremisesEqual,
  type Premises,
  type Presentation,
  separate,
  type StoreDetails,
  withChanges,
} from './premises';
import {
  ChangeInReview,
  StoreChanged,
  StoreHasOwner,
  storeLifeCycle,
  type StoreRejection,
  type StoreStatus,
  TooManyClerks,
} from './store-life-cycle';

export interface StoreState {
  readonly id: StoreId;
  readonly ownerId: AccountId | null;
  readonly status: StoreStatus;
  readonly premises: Premises;
  readonly presentation: Presentation;
  /** Waits for staff, while `premises` stays in force. */
  readonly pendingChange: Premises | null;
  /** Counts the changes to its details, so that staff can approve exactly what they saw. */
  readonly revision: number;
  /** Of the store, or of its last change. */
  readonly rejection: StoreRejection | null;
  readonly suspensionNote: string | null;
  readonly clerkIds: readonly AccountId[];
  readonly fieldRepId: AccountId | null;
  readonly firstTaskCompletedAt: Date | null;
  readonly waitingSince: Date | null;
  readonly createdAt: Date;
}

export type StoreEvent =
  | {
      type:
        | 'Submitted'
        | 'Listed'
        | 'Updated'
        | 'ChangeSubmitted'
        | 'Reinstated'
        | 'Closed'
        | 'Bound'
        | 'PinMoved';
    }
  | { type: 'Approved' | 'ChangeApproved'; waitingSince: Date }
  | ({ type: 'Rejected' | 'ChangeRejected'; waitingSince: Date } & StoreRejection)
  | { type: 'Suspended'; note: string }
  | { type: 'Transferred'; formerOwnerId: AccountId }
  | ({ type: 'ClerkAdded'; clerkId: AccountId } & Partial<ClerkBatch>)
  | { type: 'ClerkRemoved'; clerkId: AccountId };

/** For a clerk who is given many stores at once, and is to be told only once. */
interface ClerkBatch {
  readonly storeCount: number;
  readonly position: number;
}

/** What can be done with a store in review can be done with a change in review too. */
const reviewActions = ['approve', 'reject', 'correct', 'move_pin'] as const;

export function storeActions({ status, pendingChange }: StoreState, party: Party): string[] {
  const onChange = pendingChange
    ? reviewActions.filter((it) => storeLifeCycle.transitions[it].by.includes(party))
    : [];
  return [...onChange, ...storeLifeCycle.actionsFor(party, status)];
}

const blank = {
  revision: 1,
  pendingChange: null,
  rejection: null,
  suspensionNote: null,
  clerkIds: [],
  firstTaskCompletedAt: null,
};

/** A place to visit, with at most one owner. */
export class Store extends Aggregate<StoreState, StoreEvent> {
  static enter(
    owner: Person,
    details: StoreDetails,
    fieldRepId: AccountId | null,
    now: Date,
  ): Store {
    assertHasPhone(owner);
    const store = new Store({
      ...blank,
      ...separate(details),
      id: newId(),
      ownerId: owner.id,
      status: 'in_review',
      fieldRepId,
      waitingSince: now,
      createdAt: now,
    });
    store.record({ type: 'Submitted' });
    return store;
  }

  /** Staff list it themselves, so it needs no review. */
  static listWithoutOwner(details: StoreDetails, fieldRepId: AccountId | null, now: Date): Store {
    const store = new Store({
      ...blank,
      ...separate(details),
      id: newId(),
      ownerId: null,
      status: 'approved',
      fieldRepId,
      waitingSince: null,
      createdAt: now,
    });
    store.record({ type: 'Listed' });
    return store;
  }

  static restore(state: StoreState): Store {
    return new Store(state);
  }

  /** Decides what waits: the store itself, or a change to it. */
  approve(by: Viewer, now: Date, revisionSeen = this.state.revision): void {
    const { pendingChange } = this.state;
    const waitingSince = this.state.waitingSince ?? now;
    this.assertMayInReview('approve', by);
    if (revisionSeen !== this.state.revision) throw StoreChanged();
    if (pendingChange) {
      this.change({ premises: pendingChange, pendingChange: null, waitingSince: null });
      this.record({ type: 'ChangeApproved', waitingSince });
    } else {
      this.change({ status: 'approved', waitingSince: null });
      this.record({ type: 'Approved', waitingSince });
    }
  }

  reject(by: Viewer, rejection: StoreRejection, now: Date): void {
    const waitingSince = this.state.waitingSince ?? now;
    this.assertMayInReview('reject', by);
    if (this.state.pendingChange) {
      this.change({ rejection, pendingChange: null, waitingSince: null });
      this.record({ type: 'ChangeRejected', waitingSince, ...rejection });
    } else {
      this.change({ status: 'rejected', rejection, waitingSince: null });
      this.record({ type: 'Rejected', waitingSince, ...rejection });
    }
  }

  /** What staff vouched for changes only once they have approved the change. The rest changes at once. */
  edit(by: Viewer, changes: Partial<StoreDetails>, now: Date): void {
    const { status, pendingChange, premises: inForce } = this.state;
    const { premises, presentation } = separate(
      withChanges({ ...inForce, ...this.state.presentation }, changes),
    );
    const isKnown = [inForce, pendingChange].some((it) => it && arePremisesEqual(it, premises));
    const needsReview = status !== 'rejected' && !isKnown;
    this.assertMay('edit', by);
    if (needsReview && pendingChange) throw ChangeInReview();

    this.revise(status === 'rejected' ? { premises, presentation } : { presentation });
    this.record({ type: 'Updated' });
    if (!needsReview) return;
    this.change({ pendingChange: premises, rejection: null, waitingSince: now });
    this.record({ type: 'ChangeSubmitted' });
  }

  /** Mends what is in review, which keeps its place in the queue. A change that no longer changes anything is dropped. */
  correct(by: Viewer, changes: Partial<StoreDetails>): void {
    this.assertMayInReview('correct', by);
    const { pendingChange, premises: inForce } = this.state;
    const { premises, presentation } = separate(
      withChanges({ ...(pendingChange ?? inForce), ...this.state.presentation }, changes),
    );
    if (!pendingChange) this.revise({ premises, presentation });
    else if (arePremisesEqual(premises, inForce))
      this.revise({ pendingChange: null, waitingSince: null, presentation });
    else this.revise({ pendingChange: premises, presentation });
    this.record({ type: 'Updated' });
  }

  /** Staff put right the location of what is in review, instead of rejecting it for that. */
  movePin(by: Viewer, location: GeoPoint): void {
    this.assertMayInReview('move_pin', by);
    const { pendingChange, premises } = this.state;
    const moved = { ...(pendingChange ?? premises), location, locationAccuracyMetres: null };
    this.revise(pendingChange ? { pendingChange: moved } : { premises: moved });
    this.record({ type: 'PinMoved' });
  }

  resubmit(by: Viewer, now: Date): void {
    this.assertMay('resubmit', by);
    this.change({ status: 'in_review', rejection: null, waitingSince: now });
    this.record({ type: 'Submitted' });
  }

  suspend(by: Viewer, note: string): void {
    this.assertMay('suspend', by);
    this.change({ status: 'suspended', suspensionNote: note });
    this.record({ type: 'Suspended', note });
  }

  reinstate(by: Viewer): void {
    this.assertMay('reinstate', by);
    this.change({ status: 'approved', suspensionNote: null });
    this.record({ type: 'Reinstated' });
  }

  close(by: Viewer): void {
    this.assertMay('close', by);
    this.shut();
  }

  assertClerksManagedBy(by: Viewer): void {
    this.assertMay('manage_clerks', by);
  }

  addClerk(by: Viewer, clerkId: AccountId, { maxClerks }: StoreRules, batch?: ClerkBatch): void {
    this.assertClerksManagedBy(by);
    if (this.state.clerkIds.includes(clerkId)) return;
    if (this.state.clerkIds.length >= maxClerks) throw TooManyClerks(maxClerks);
    this.change({ clerkIds: [...this.state.clerkIds, clerkId] });
    this.record({ type: 'ClerkAdded', clerkId, ...batch });
  }

  removeClerk(by: Viewer, clerkId: AccountId): void {
    this.assertClerksManagedBy(by);
    this.dismiss(clerkId);
  }

  assertBindable(): void {
    if (this.state.ownerId) throw StoreHasOwner();
    if (this.state.status !== 'approved')
      throw IllegalTransition(storeLifeCycle.subject, this.state.status);
  }

  bindTo(ownerId: AccountId): void {
    if (this.state.ownerId) return;
    this.change({ ownerId });
    this.record({ type: 'Bound' });
  }

  assertTransferableBy(accountId: AccountId): void {
    this.assertMay('transfer', { party: 'merchant', accountId });
  }

  handOver(formerOwnerId: AccountId, ownerId: AccountId): void {
    if (this.state.ownerId !== formerOwnerId) return;
    for (const clerkId of this.state.clerkIds) this.dismiss(clerkId);
    this.change({ ownerId, pendingChange: null, waitingSince: null });
    this.record({ type: 'Transferred', formerOwnerId });
  }

  /** Keeps the earliest, in whatever order the news comes. */
  noteCompletedTask(at: Date): void {
    const known = this.state.firstTaskCompletedAt;
    if (!known || at < known) this.change({ firstTaskCompletedAt: at });
  }

  /** For someone who deleted their account. A small store's phone is often its owner's own. */
  forget(accountId: AccountId): void {
    this.dismiss(accountId);
    if (accountId !== this.state.ownerId) return;
    if (this.state.status !== 'closed') this.shut();
    const { premises, presentation } = this.state;
    this.change({
      premises: { ...premises, licencePhotoId: null },
      presentation: { ...presentation, phone: null },
      rejection: null,
      suspensionNote: null,
    });
  }

  private revise(changes: Partial<StoreState>): void {
    this.change({ ...changes, revision: this.state.revision + 1 });
  }

  private shut(): void {
    this.change({ status: 'closed', pendingChange: null, waitingSince: null, clerkIds: [] });
    this.record({ type: 'Closed' });
  }

  private dismiss(clerkId: AccountId): void {
    if (!this.state.clerkIds.includes(clerkId)) return;
    this.change({ clerkIds: this.state.clerkIds.filter((id) => id !== clerkId) });
    this.record({ type: 'ClerkRemoved', clerkId });
  }

  private assertMay(action: ActionOf<typeof storeLifeCycle>, by: Viewer): void {
    const { status, ownerId } = this.state;
    storeLifeCycle.assertMay(action, status, by.party, isStaffOr(by, ownerId));
  }

  /** A change is in review by itself, whatever the status of its store. */
  private assertMayInReview(action: (typeof reviewActions)[number], by: Viewer): void {
    const { status, pendingChange, ownerId } = this.state;
    storeLifeCycle.assertMay(
      action,
      pendingChange ? 'in_review' : status,
      by.party,
      isStaffOr(by, ownerId),
    );
  }
}
