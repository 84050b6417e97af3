import {
  groupCommit,
  grouped,
  type IfLocked,
  inThisContext,
  LockedRow,
  settleAll,
  violatedIndex,
} from '@tandian/database';
import type { EventRecord } from '@tandian/events';
import { byId, found, type OrderId, Refusal } from '@tandian/kernel';
import type { Storage } from '@tandian/repositories';
import type { Allocated, Allocation, Allocations } from '../../domain/allocation/allocate-slot';
import { asBranchTask } from '../../domain/allocation/branches';
import { type Claimant, relatedTo } from '../../domain/allocation/eligibility';
import { Offer, offerSubject } from '../../domain/offer/offer';
import type { Task } from '../../domain/task/task';
import type { SqlOfferRepository } from './sql-offer-repository';
import type { SqlStandingRepository } from './sql-standing-repository';
import type { Pair, SqlTaskRepository } from './sql-task-repository';

interface Request extends Pair {
  readonly claimant: Claimant;
  /** Runs under its own request's id and actor, which its events then carry. */
  readonly decide: (allocation: Allocation) => { task: Task; events: EventRecord[] };
}

interface Tables {
  readonly offers: SqlOfferRepository;
  readonly standings: SqlStandingRepository;
  readonly tasks: SqlTaskRepository;
}

const MAX_ATTEMPTS = 8;
const CODE_INDEXES = ['task_live_check_in_code', 'task_customer_code'];

const MAX_REMEMBERED = 10_000;

const pairOf = ({ offerId, influencerId }: Pair): string => `${offerId} ${influencerId}`;

/**
 * A transaction per claim would hold a popular offer's row across every round trip. Here the claims
 * that arrive during one transaction form the next: it locks their rows, lets the aggregates decide
 * each in memory, and writes in bulk. The locks keep any number of processes correct.
 */
export function groupCommitAllocations({ database, outbox }: Storage, tables: Tables): Allocations {
  /** Only a hint at which offers are worth a look before locking. It never decides a claim. */
  const lastSeenFull = new Set<OrderId>();

  function remember({ id, taken, returned, terms }: Offer['state']): void {
    if (lastSeenFull.size >= MAX_REMEMBERED) lastSeenFull.clear();
    if (taken + returned === terms.slots) lastSeenFull.add(id);
    else lastSeenFull.delete(id);
  }

  const findOffersOfNewcomers = grouped<Pair, Offer | undefined>(database, async (pairs) => {
    // In this order: whoever has no task now had none when the offer was read.
    const offers = byId(await tables.offers.findStates(pairs.map(({ offerId }) => offerId)));
    const withTask = new Set((await tables.tasks.findPairs(pairs)).map(pairOf));
    return pairs.map((pair) => {
      const state = offers.get(pair.offerId);
      return state && !withTask.has(pairOf(pair)) ? Offer.restore(state) : undefined;
    });
  });

  /** With `skip`, a request whose offer, standing or task is locked is answered with that row. */
  async function commit(
    requests: Request[],
    ifLocked: IfLocked,
  ): Promise<(Allocated | Refusal | LockedRow)[]> {
    // Always offers, then standings, then tasks, so that no two claims can each wait for the other.
    const offers = await tables.offers.lock(
      requests.map(({ offerId }) => offerId),
      ifLocked,
    );
    const withOffer = requests.filter(({ offerId }) => offers.has(offerId));
    const standings = await tables.standings.lockOrStart(
      withOffer.map(({ influencerId }) => influencerId),
      ifLocked,
    );
    // Read under the offers' locks, which keep any other claim from adding a task.
    // The standing's lock does the same for a person's tasks on a campaign's other offers.
    const [pairs, related, branchTasks] = await settleAll([
      tables.tasks.findPairs(withOffer),
      tables.tasks.findRelatedToAny(withOffer),
      tables.tasks.findBranchTasks(
        [...offers.values()].map(({ state }) => state),
        withOffer.map(({ claimant }) => claimant),
      ),
    ]);
    const earlierIds = new Map(pairs.map((pair) => [pairOf(pair), pair.id]));
    const locked = await tables.tasks.lock([...earlierIds.values()], ifLocked);
    const earlier = [...locked.values()];

    function findSkippedRow(request: Request): LockedRow | undefined {
      const { offerId, influencerId } = request;
      const taskId = earlierIds.get(pairOf(request));
      if (!offers.has(offerId))
        return new LockedRow(`offer ${offerId}`, () => tables.offers.lock([offerId]));
      if (!standings.has(influencerId))
        return new LockedRow(`standing ${influencerId}`, () =>
          tables.standings.lock([influencerId]),
        );
      if (taskId && !locked.has(taskId))
        return new LockedRow(`task ${taskId}`, () => tables.tasks.lock([taskId]));
      return undefined;
    }

    const tasks = new Map(earlier.map((task) => [pairOf(task.state), task]));
    const allEvents: EventRecord[] = [];
    const outcomes = requests.map((request) => {
      const skipped = ifLocked === 'skip' && findSkippedRow(request);
      if (skipped) return skipped;
      try {
        const offer = found(offers.get(request.offerId), offerSubject);
        const { task, events } = request.decide({
          offer,
          standing: found(standings.get(request.influencerId), offerSubject),
          task: tasks.get(pairOf(request)),
          related: relatedTo(request.claimant, related).filter(
            ({ offerId }) => offerId === request.offerId,
          ),
          branchTasks,
        });
        if (!tasks.has(pairOf(request))) branchTasks.push(...asBranchTask(offer.state, task.state));
        tasks.set(pairOf(request), task);
        allEvents.push(...events);
        return { task, offer };
      } catch (error) {
        if (error instanceof Refusal) return error;
        throw error;
      }
    });

    await settleAll([
      tables.offers.save(offers.values()),
      tables.standings.save(standings.values()),
      tables.tasks.save(earlier),
      tables.tasks.insert([...tasks.values()].filter((task) => !earlier.includes(task))),
      outbox.append(allEvents),
    ]);
    for (const { state } of offers.values()) remember(state);
    return outcomes;
  }

  async function allocateAlone(request: Request): Promise<Allocated> {
    for (let attempt = 1; ; attempt += 1) {
      try {
        const [outcome] = await database.transaction(() => commit([request], 'wait'));
        if (outcome instanceof Refusal) throw outcome;
        return outcome as Allocated;
      } catch (error) {
        // Codes are short and random, so now and then one is in use. Deciding again draws anew.
        if (!CODE_INDEXES.includes(violatedIndex(error) ?? '') || attempt === MAX_ATTEMPTS)
          throw error;
      }
    }
  }

  const allocateInGroup = groupCommit<Request, Allocated>(database, {
    together: (requests) => commit(requests, 'skip'),
    alone: allocateAlone,
  });
  const submit = (request: Request): Promise<Allocated> =>
    database.inTransaction ? allocateAlone(request) : allocateInGroup(request);

  return {
    findIfKnownFull: (offerId, influencerId) =>
      lastSeenFull.has(offerId)
        ? findOffersOfNewcomers({ offerId, influencerId })
        : Promise.resolve(undefined),
    allocate: (offerId, claimant, decide) =>
      submit({
        offerId,
        influencerId: claimant.id,
        claimant,
        decide: inThisContext((allocation: Allocation) => {
          const task = decide(allocation);
          return { task, events: tables.tasks.takeEvents(task) };
        }),
      }),
  };
}
