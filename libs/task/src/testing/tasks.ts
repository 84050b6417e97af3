import { addDays, ContentLink, GeoPoint, Money, newId, Price } from '@tandian/kernel';
import { standardEligibility } from '../domain/allocation/eligibility';
import { Offer } from '../domain/offer/offer';
import { Standing } from '../domain/standing/standing';
import { Task } from '../domain/task/task';

export const now = new Date('2030-01-01T00:00:00Z');

export const rules = {
  timings: {
    daysToPick: 5,
    daysToReview: 5,
    daysToChange: 3,
    daysToAccept: 3,
    daysToAppeal: 3,
    reminderHours: 24,
    maxChangeRequests: 2,
    checkInMetres: 300,
  },
  credit: {
    maximum: 100,
    completed: 2,
    abandoned: -5,
    expired: -15,
    failed: -10,
    takenDown: -25,
    freeAbandonMinutes: 60,
    recoveryPerWeek: 1,
  },
  minCredit: 60,
  maxRunningTasks: 5,
};
export const allocationRules = {
  rules,
  eligibility: standardEligibility(rules),
  newCheckInCode: () => '12345678',
};

export const [merchant, influencer, reviewer] = ['merchant', 'influencer', 'staff'].map(
  (party) => ({ party, accountId: newId() }),
);
export const claimant = {
  id: influencer.accountId,
  active: true,
  hasPhone: true,
  channels: [{ platform: 'douyin', followers: 5000 }],
  workplaces: [],
  blockedBy: [],
};

export function anOffer(terms = {}) {
  const offer = Offer.open(
    {
      id: newId(),
      merchantId: merchant.accountId,
      storeId: newId(),
      openedAt: now,
      price: new Price(Money.of(10_000, 'CNY'), Money.of(1000, 'CNY')),
      terms: {
        title: '试吃',
        brief: '拍门头',
        perk: '两碗面',
        platform: 'douyin',
        contentType: 'video',
        slots: 3,
        minFollowers: 1000,
        claimBy: addDays(now, 10),
        daysToVisit: 7,
        daysToPublish: 6,
        daysToKeep: 30,
        selection: 'first_come',
        draftReview: false,
        ...terms,
      },
    },
    {
      name: '巷口面馆',
      category: 'food',
      address: '示例路18号',
      city: '杭州',
      location: GeoPoint.of({ lat: 30.2561, lng: 120.1652, system: 'gcj02' }),
      photoIds: [newId()],
    },
  );
  offer.takeEvents();
  return offer;
}

export const aStanding = (state) =>
  Standing.restore({ ...Standing.fresh(influencer.accountId, rules.credit).state, ...state });

export function aVisitedTask(terms) {
  const task = Task.claim(
    anOffer(terms).state,
    influencer.accountId,
    rules.timings,
    '12345678',
    now,
  );
  task.checkInByCode([task.state.storeId], now);
  task.takeEvents();
  return task;
}

export function aSubmittedTask() {
  const task = aVisitedTask();
  task.submitContent(
    influencer,
    {
      link: ContentLink.find('https://www.douyin.com/video/7591814684395909280'),
      labelledAsAd: true,
      live: null,
    },
    now,
  );
  task.takeEvents();
  return task;
}
