import {
  type AccountId,
  type ActionOf,
  Aggregate,
  assertHasPhone,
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
} from './premises';
import {
  ChangeInReview,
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
        'Submitted' | 'Listed' | 'Updated' | 'ChangeSubmitted' | 'Reinstated' | 'Closed' | 'Bound';
    }
  | { type: 'Approved' | 'ChangeApproved'; waitingSince: Date }
  | ({ type: 'Rejected' | 'ChangeRejected'; waitingSince: Date } & StoreRejection)
  | { type: 'Suspended'; note: string }
  | { type: 'Transferred'; formerOwnerId: AccountId }
  | { type: 'ClerkAdded' | 'ClerkRemoved'; clerkId: AccountId };

export function storeActions({ status, pendingChange }: StoreState, party: Party): string[] {
  const onChange = pendingChange && party === 'staff' ? ['approve', 'reject'] : [];
  return [...onChange, ...storeLifeCycle.actionsFor(party, status)];
}

const blank = {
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
  approve(by: Viewer, now: Date): void {
    const { pendingChange } = this.state;
    const waitingSince = this.state.waitingSince ?? now;
    this.assertMayDecide('approve', by);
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
    this.assertMayDecide('reject', by);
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
    const { premises, presentation } = separate({
      ...inForce,
      ...this.state.presentation,
      ...changes,
    });
    const isKnown = [inForce, pendingChange].some((it) => it && arePremisesEqual(it, premises));
    const needsReview = status !== 'rejected' && !isKnown;
    this.assertMay('edit', by);
    if (needsReview && pendingChange) throw ChangeInReview();

    this.change(status === 'rejected' ? { premises, presentation } : { presentation });
    this.record({ type: 'Updated' });
    if (!needsReview) return;
    this.change({ pendingChange: premises, rejection: null, waitingSince: now });
    this.record({ type: 'ChangeSubmitted' });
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

  addClerk(by: Viewer, clerkId: AccountId, { maxClerks }: StoreRules): void {
    this.assertClerksManagedBy(by);
    if (this.state.clerkIds.includes(clerkId)) return;
    if (this.state.clerkIds.length >= maxClerks) throw TooManyClerks(maxClerks);
    this.change({ clerkIds: [...this.state.clerkIds, clerkId] });
    this.record({ type: 'ClerkAdded', clerkId });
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
  private assertMayDecide(action: 'approve' | 'reject', by: Viewer): void {
    const { status, pendingChange } = this.state;
    storeLifeCycle.assertMay(action, pendingChange ? 'in_review' : status, by.party);
  }
}
