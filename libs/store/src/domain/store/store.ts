import {
  type AccountId,
  type ActionOf,
  Aggregate,
  assertHasPhone,
  IllegalTransition,
  newId,
  NotFound,
  type Party,
  type Person,
  type Repository,
  type StoreId,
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
  approve(now: Date): void {
    const { pendingChange, premises, waitingSince } = this.state;
    if (!pendingChange) this.take('approve');
    this.change({ premises: pendingChange ?? premises, pendingChange: null, waitingSince: null });
    this.record({
      type: pendingChange ? 'ChangeApproved' : 'Approved',
      waitingSince: waitingSince ?? now,
    });
  }

  reject(rejection: StoreRejection, now: Date): void {
    const { pendingChange, waitingSince } = this.state;
    if (!pendingChange) this.take('reject');
    this.change({ rejection, pendingChange: null, waitingSince: null });
    this.record({
      type: pendingChange ? 'ChangeRejected' : 'Rejected',
      waitingSince: waitingSince ?? now,
      ...rejection,
    });
  }

  edit(by: AccountId, changes: Partial<StoreDetails>, now: Date): void {
    this.takeAsOwner(by, 'edit');
    const { premises, presentation } = separate({
      ...this.state.premises,
      ...this.state.presentation,
      ...changes,
    });
    this.change({ presentation });
    this.record({ type: 'Updated' });
    if (this.state.status === 'rejected') this.change({ premises });
    else if (!arePremisesEqual(premises, this.state.premises)) this.propose(premises, now);
  }

  resubmit(by: AccountId, now: Date): void {
    this.takeAsOwner(by, 'resubmit');
    this.change({ rejection: null, waitingSince: now });
    this.record({ type: 'Submitted' });
  }

  suspend(note: string): void {
    this.take('suspend');
    this.change({ suspensionNote: note });
    this.record({ type: 'Suspended', note });
  }

  reinstate(): void {
    this.take('reinstate');
    this.change({ suspensionNote: null });
    this.record({ type: 'Reinstated' });
  }

  close(by: AccountId): void {
    this.takeAsOwner(by, 'close');
    this.change({ pendingChange: null, waitingSince: null, clerkIds: [] });
    this.record({ type: 'Closed' });
  }

  assertClerksManagedBy(by: AccountId): void {
    this.takeAsOwner(by, 'manage_clerks');
  }

  addClerk(by: AccountId, clerkId: AccountId, { maxClerks }: StoreRules): void {
    this.assertClerksManagedBy(by);
    if (this.state.clerkIds.includes(clerkId)) return;
    if (this.state.clerkIds.length >= maxClerks) throw TooManyClerks(maxClerks);
    this.change({ clerkIds: [...this.state.clerkIds, clerkId] });
    this.record({ type: 'ClerkAdded', clerkId });
  }

  removeClerk(by: AccountId, clerkId: AccountId): void {
    this.assertClerksManagedBy(by);
    this.dismiss(clerkId);
  }

  assertBindable(): void {
    if (this.state.ownerId) throw StoreHasOwner();
    if (this.state.status !== 'approved')
      throw IllegalTransition(storeLifeCycle.subject, this.state.status, 'bind');
  }

  bindTo(ownerId: AccountId): void {
    if (this.state.ownerId) return;
    this.change({ ownerId });
    this.record({ type: 'Bound' });
  }

  assertTransferableBy(by: AccountId): void {
    this.takeAsOwner(by, 'transfer');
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
    if (this.state.status !== 'closed') this.close(accountId);
    const { premises, presentation } = this.state;
    this.change({
      premises: { ...premises, licencePhotoId: null },
      presentation: { ...presentation, phone: null },
      rejection: null,
      suspensionNote: null,
    });
  }

  private propose(premises: Premises, now: Date): void {
    const { pendingChange } = this.state;
    if (pendingChange && arePremisesEqual(pendingChange, premises)) return;
    if (pendingChange) throw ChangeInReview();
    this.change({ pendingChange: premises, rejection: null, waitingSince: now });
    this.record({ type: 'ChangeSubmitted' });
  }

  private dismiss(clerkId: AccountId): void {
    if (!this.state.clerkIds.includes(clerkId)) return;
    this.change({ clerkIds: this.state.clerkIds.filter((id) => id !== clerkId) });
    this.record({ type: 'ClerkRemoved', clerkId });
  }

  private takeAsOwner(by: AccountId, action: ActionOf<typeof storeLifeCycle>): void {
    if (by !== this.state.ownerId) throw NotFound(storeLifeCycle.subject);
    this.take(action);
  }

  private take(action: ActionOf<typeof storeLifeCycle>): void {
    const status = storeLifeCycle.next(this.state.status, action);
    if (status !== this.state.status) this.change({ status });
  }
}

export interface StoreRepository extends Repository<Store, StoreId> {
  /** Those that duplicate no store, nor one of their owner's that was rejected and awaits correction. */
  findNew(candidates: readonly Store[]): Promise<Set<StoreId>>;
  /** Adds those that are new, and answers with which they were. */
  addNew(candidates: readonly Store[]): Promise<Set<StoreId>>;
  /** Owned by the person or with them as a clerk, closed ones too. */
  findIdsInvolving(accountId: AccountId): Promise<StoreId[]>;
}
