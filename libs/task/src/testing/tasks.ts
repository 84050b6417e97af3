import { ContentLink } from '@tandian/content-links';
import { addDays, GeoPoint, Money, newId, Price } from '@tandian/kernel';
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
    holdFlaggedContent: false,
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
  newCode: (digits) => '12345678'.slice(0, digits),
};

export const [merchant, influencer, reviewer] = ['merchant', 'influencer', 'staff'].map(
  (party) => ({ party, accountId: newId() }),
);
export const channel = {
  id: newId(),
  platform: 'douyin',
  followers: 5000,
  profileUrl: 'https://www.douyin.com/user/MS4wLjABAAAA1',
  profileKey: 'douyin:profile:MS4wLjABAAAA1',
};
export const taker = {
  influencerId: influencer.accountId,
  channel: { id: channel.id, profileUrl: channel.profileUrl, followers: 5000, revoked: null },
  profileKey: channel.profileKey,
};
export const claimant = {
  id: influencer.accountId,
  active: true,
  hasPhone: true,
  channels: [channel],
  formerIds: [],
  workplaces: [],
  insiderOf: [],
  blockedBy: [],
};

export const codes = { checkInCode: '12345678', customerCode: null };

export function anOffer({ tiers = [], campaign = null, ...terms } = {}) {
  const offer = Offer.open(
    {
      id: newId(),
      merchantId: merchant.accountId,
      storeId: newId(),
      openedAt: now,
      price: new Price(Money.of(10_000, 'CNY'), Money.of(1000, 'CNY')),
      tiers,
      campaign,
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
        checkInByCodeOnly: false,
        visitingHours: [],
        partySize: null,
        draftReviewer: 'staff',
        referenceImageIds: [],
        requiredTags: [],
        customerOffer: null,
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

export const anAllocation = (more) => ({
  offer: anOffer(),
  standing: aStanding(),
  related: [],
  branchTasks: [],
  ...more,
});

/** Takes the types of what was recorded. */
export const typesOf = (root) => root.takeEvents().map(({ type }) => type);

function after(task, act = () => undefined) {
  act(task);
  task.takeEvents();
  return task;
}

export const POST = 'https://www.douyin.com/video/7591814684395909280';
export const evidence = { text: '见图', imageIds: [] };
export const objection = { reason: 'off_brief', note: null };
export const aSubmission = (text = POST, more = {}) => ({
  link: ContentLink.find(text),
  labelledAsAd: true,
  live: null,
  screenshotKey: null,
  ...more,
});

export const anApplication = (terms) =>
  after(
    Task.applyFor(
      anOffer({ selection: 'merchant_picks', ...terms }).state,
      taker,
      rules.timings,
      now,
    ),
  );
export const aClaimedTask = (terms) =>
  after(Task.claim(anOffer(terms).state, taker, rules.timings, codes, now));
export const aVisitedTask = (terms) =>
  after(aClaimedTask(terms), (it) => it.checkInByCode([it.state.storeId], now));
export const aSubmittedTask = (text) =>
  after(aVisitedTask(), (it) => it.submitContent(influencer, aSubmission(text), [], now));
export const anApprovedTask = () => after(aSubmittedTask(), (it) => it.approve(reviewer, now));
export const aRejectedTask = () =>
  after(aSubmittedTask(), (it) => it.reject(reviewer, objection, now));
export const aCompletedTask = () => after(anApprovedTask(), (it) => it.accept(merchant, now));
