import { AsyncResource } from 'node:async_hooks';
import { type AccountId, found, type OrderId, Refusal } from '@tandian/kernel';
import { type EventRecord, grouped, type Storage, violatedIndex } from '@tandian/platform';
import type { Allocation, Allocations } from '../../domain/allocation/allocate-slot';
import { offerSubject } from '../../domain/offer/offer';
import type { Task } from '../../domain/task/task';
import type { OfferTable } from './offer-table';
import type { StandingTable } from './standing-table';
import type { TaskTable } from './task-table';

interface Request {
  readonly offerId: OrderId;
  readonly influencerId: AccountId;
  /** Runs under its own request's id and actor, which its events then carry. */
  readonly decide: (allocation: Allocation) => { task: Task; events: EventRecord[] };
}

interface Tables {
  readonly offers: OfferTable;
  readonly standings: StandingTable;
  readonly tasks: TaskTable;
}

const MAX_ATTEMPTS = 8;

const pairOf = ({ offerId, influencerId }: Pick<Request, 'offerId' | 'influencerId'>): string =>
  `${offerId} ${influencerId}`;

/**
 * A transaction per claim would hold a popular offer's row across every round trip. Here the claims
 * that arrive during one transaction form the next: it locks their rows, lets the aggregates decide
 * each in memory, and writes in bulk. The locks keep any number of processes correct.
 */
export function groupCommitAllocations({ database, outbox }: Storage, tables: Tables): Allocations {
  async function commit(requests: Request[]): Promise<(Task | Refusal)[]> {
    const offerIds = requests.map(({ offerId }) => offerId);
    const influencerIds = requests.map(({ influencerId }) => influencerId);
    // Always offers, then standings, then tasks, so that no two groups can each wait for the other.
    const offers = await tables.offers.lock(offerIds);
    const standings = await tables.standings.lockOrStart(influencerIds);
    const earlier = await tables.tasks.lockPairs(offerIds, influencerIds);

    const tasks = new Map(earlier.map((task) => [pairOf(task.state), task]));
    const allEvents: EventRecord[] = [];
    const outcomes = requests.map((request) => {
      try {
        const { task, events } = request.decide({
          offer: found(offers.get(request.offerId), offerSubject),
          standing: found(standings.get(request.influencerId), offerSubject),
          task: tasks.get(pairOf(request)),
        });
        tasks.set(pairOf(request), task);
        allEvents.push(...events);
        return task;
      } catch (error) {
        if (error instanceof Refusal) return error;
        throw error;
      }
    });

    await tables.offers.save(offers.values());
    await tables.standings.save(standings.values());
    await tables.tasks.save(earlier);
    await tables.tasks.insert([...tasks.values()].filter((task) => !earlier.includes(task)));
    await outbox.append(allEvents);
    return outcomes;
  }

  const submit = grouped<Request, Task>(database, async (requests) => {
    for (let attempt = 1; ; attempt += 1) {
      try {
        return await database.transaction(() => commit(requests));
      } catch (error) {
        // Check-in codes are short and random, so now and then one is in use. Deciding again draws anew.
        if (violatedIndex(error) !== 'task_live_check_in_code' || attempt === MAX_ATTEMPTS)
          throw error;
      }
    }
  });

  return {
    allocate: (offerId, influencerId, decide) =>
      submit({
        offerId,
        influencerId,
        decide: AsyncResource.bind((allocation: Allocation) => {
          const task = decide(allocation);
          return { task, events: tables.tasks.takeEvents(task) };
        }),
      }),
  };
}
