import { expectRoundTrip, usePlatform } from '@tandian/host/testing';
import { addHours, Deadline, newId } from '@tandian/kernel';
import { claimSlot } from '../../domain/allocation/allocate-slot';
import { Offer } from '../../domain/offer/offer';
import { Rating } from '../../domain/task/rating';
import { Results } from '../../domain/task/results';
import { Task } from '../../domain/task/task';
import {
  allocationRules,
  anOffer,
  aStanding,
  aSubmittedTask,
  claimant,
  now,
  reviewer,
  rules,
} from '../../testing/tasks';
import { groupCommitAllocations } from './group-commit-allocations';
import { SqlOfferRepository } from './sql-offer-repository';
import { SqlStandingRepository } from './sql-standing-repository';
import { SqlTaskRepository } from './sql-task-repository';

const platform = usePlatform();

const tablesOf = () => ({
  offers: new SqlOfferRepository(platform, platform.clock),
  standings: new SqlStandingRepository(platform, rules),
  tasks: new SqlTaskRepository(platform),
});

it('stores an offer, a standing and a task whole', async () => {
  const { offers, standings, tasks } = tablesOf();
  const offer = anOffer().state;
  const formerVenues = [{ venue: { ...offer.venue, name: '旧名' }, until: now }];
  await expectRoundTrip(offers, Offer.restore({ ...offer, formerVenues, taken: 1, returned: 2 }));
  await expectRoundTrip(
    standings,
    aStanding({
      id: newId(),
      credit: 70,
      runningTasks: 2,
      completedTasks: 3,
      ratings: 4,
      ratingTotal: 17,
      recoversAt: now,
      changedAt: now,
      lostAt: now,
      inheritedFrom: [newId()],
      closed: true,
    }),
  );

  const { state } = aSubmittedTask();
  const evidence = { text: '见图 "🍜"', imageIds: [newId()] };
  const task = Task.restore({
    ...state,
    deadline: Deadline.withReminder(now, 24),
    bookedFor: addHours(now, 1),
    draft: { ...evidence, approved: true },
    content: { ...state.content, live: { startedAt: now, screenshotId: newId() } },
    linkCheck: {
      flag: 'unresolved',
      pastedUrl: 'https://b23.tv/abcd123',
      leadsTo: null,
      attempts: 2,
      dueAt: now,
    },
    claimBy: now,
    suspended: ['merchant'],
    pause: { since: now, millisecondsLeft: 5 },
    excuse: 'store_moved',
    roomKey: 'room',
    stream: { startedAt: now, screenshotKey: 'picture', screenshotUsedBefore: true },
    awaitedTaskId: newId(),
    postWait: 'waiting',
    eraseAt: now,
    changeRequests: 1,
    review: { reviewerId: reviewer.accountId, objection: { reason: 'other', note: '说明' } },
    dispute: [{ ...evidence, by: 'merchant', at: now }],
    endNote: '结束',
    ratingOfInfluencer: Rating.of({ stars: 4, comment: '好' }),
    ratingOfMerchant: Rating.of({ stars: 3, comment: null }),
    results: Results.of({ views: 4, likes: 3, comments: 2, shares: 1 }),
    takedown: { ...evidence, status: 'reported', reportedAt: now, answer: evidence },
    storeReport: { ...evidence, status: 'dismissed', reportedAt: now },
  });
  await expectRoundTrip(tasks, task, {
    ...task.state,
    postKey: expect.stringMatching(/^sha256:/),
    pastedKey: expect.stringMatching(/^sha256:/),
    roomKey: expect.stringMatching(/^sha256:/),
  });
});

it('draws another check-in code when one is in use, without failing the claim', async () => {
  const [tables, offer] = [tablesOf(), anOffer()];
  await tables.offers.add(offer);
  const allocations = groupCommitAllocations(platform, tables);
  const codes = ['11111111', '11111111', '22222222'];
  const claimantWith = (id) => ({
    ...claimant,
    id,
    channels: [{ ...claimant.channels[0], profileKey: id }],
  });
  const claim = (id) =>
    allocations.allocate(offer.state.id, claimantWith(id), (allocation) =>
      claimSlot(
        allocation,
        claimantWith(id),
        { ...allocationRules, newCode: () => codes.shift() },
        now,
      ),
    );

  const tasks = [await claim(newId()), await claim(newId())];

  expect(tasks.map(({ task: { state } }) => state.checkInCode)).toEqual(['11111111', '22222222']);
  expect((await tables.offers.get(offer.state.id)).state.taken).toBe(2);
});
