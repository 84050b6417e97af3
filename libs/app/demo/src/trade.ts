import {
  addDays,
  addMinutes,
  allowsVisitAt,
  type Evidence,
  GeoPoint,
  type OrderId,
  type TaskId,
  type Viewer,
  type VisitingHours,
} from '@tandian/kernel';
import type { ProposedTerms } from '@tandian/order';
import { Rating, Results, type taskDto } from '@tandian/task';
import type { z } from 'zod';
import { type Cast, demoPlatforms, oldPostOf, postOf, type Theatre } from './cast';
import { nth } from './catalogue';
import type { Shop } from './shops';

export type TaskDto = z.output<typeof taskDto>;

/** How far a task is taken. Each is a list of the steps below. */
const stories = {
  claimed: [],
  booked: ['book', 'write'],
  visited: ['checkIn'],
  drafted: ['checkIn', 'draft'],
  submitted: ['checkIn', 'submit'],
  oldPost: ['checkInFromOutside', 'submitOldPost'],
  turnedAway: ['reportStore'],
  changes: ['checkIn', 'submit', 'requestChanges'],
  approved: ['checkIn', 'submit', 'approve'],
  rejected: ['checkIn', 'submit', 'reject'],
  disputed: ['checkIn', 'submit', 'approve', 'dispute'],
  appealed: ['checkIn', 'submit', 'reject', 'appeal'],
  completed: ['checkIn', 'submit', 'approve', 'accept', 'lookBack'],
  takenDown: ['checkIn', 'submit', 'approve', 'accept', 'reportTakedown'],
  declined: ['decline'],
  abandoned: ['abandon'],
  cancelled: ['cancel'],
} as const;

export type Story = keyof typeof stories;
type Step = (typeof stories)[Story][number];

const said = (text: string): Evidence => ({ text, imageIds: [] });

/** The first full hour that fits, two days or more from now. */
function timeToVisit(hours: VisitingHours, { now, app }: Theatre): Date {
  let time = new Date(addDays(now(), 2).setUTCMinutes(0, 0, 0));
  while (!allowsVisitAt(hours, time, app.platform.region.timeZone)) time = addMinutes(time, 60);
  return time;
}

/** Orders and tasks, each made through the use cases that the APIs call. */
export class Trade {
  #serial = 0;

  constructor(
    private readonly theatre: Theatre,
    private readonly cast: Cast,
  ) {}

  async draft(
    { id: storeId, owner, business }: Shop,
    daysOpen: number,
    more: Partial<ProposedTerms> = {},
  ): Promise<OrderId> {
    const { app, as, money, now } = this.theatre;
    const { title, brief, perk, reward } = business;
    const platform = nth(demoPlatforms, (this.#serial += 1));
    const contentType = platform === 'douyin' ? 'video' : 'post';
    const terms = {
      title,
      brief,
      perk,
      platform,
      contentType,
      slots: 6,
      reward: money(reward),
      minFollowers: 5000,
      visitingHours: [{ days: [1, 2, 3, 4, 5, 6, 7], from: '11:00', to: '20:00' }],
      claimBy: addDays(now(), daysOpen),
      ...more,
    } as const;
    return (await as(owner, () => app.order.draftOrder({ by: owner, storeId, terms }))).id;
  }

  async pay(shop: Shop, daysOpen: number, more?: Partial<ProposedTerms>): Promise<OrderId> {
    const { app, as } = this.theatre;
    const orderId = await this.draft(shop, daysOpen, more);
    await as(shop.owner, () => app.order.payOrder({ orderId, by: shop.owner }));
    return orderId;
  }

  async open(shop: Shop, daysOpen: number, more?: Partial<ProposedTerms>): Promise<OrderId> {
    const { app, as, wait } = this.theatre;
    const orderId = await this.pay(shop, daysOpen, more);
    await wait(0.5);
    await as(this.cast.reviewer, () => app.order.approveOrder({ orderId, by: this.cast.reviewer }));
    await app.inbox.drain();
    return orderId;
  }

  /** Takes several influencers through an offer side by side, an hour to each step. */
  async play(
    offerId: OrderId,
    parts: readonly [influencer: number, story: Story][],
  ): Promise<TaskDto[]> {
    const { app, as, wait } = this.theatre;
    const playing = [];
    for (const [index, story] of parts) {
      const by = nth(this.cast.influencers, index);
      const steps: readonly Step[] = stories[story];
      playing.push({ steps, task: await as(by, () => app.task.claimOffer({ offerId, by })) });
    }
    for (let turn = 0; playing.some(({ steps }) => turn < steps.length); turn += 1) {
      await wait(1);
      for (const { steps, task } of playing) {
        const step = steps[turn];
        if (step) await this.#stepsOf(task)[step]();
      }
    }
    return playing.map(({ task }) => task);
  }

  #stepsOf({
    id: taskId,
    merchantId,
    influencerId,
    checkInCode,
    platform,
    store,
    visitingHours,
  }: TaskDto): Record<Step, () => Promise<unknown>> {
    const {
      app: { task },
      as,
    } = this.theatre;
    const serial = (this.#serial += 1);
    const acting =
      (by: Viewer) =>
      <More>(
        useCase: (command: More & { taskId: TaskId; by: Viewer }) => Promise<unknown>,
        more: NoInfer<Omit<More, 'taskId' | 'by'>>,
      ) =>
      () =>
        as(by, () => useCase({ ...(more as More), taskId, by }));
    const merchant = acting({ party: 'merchant', accountId: merchantId });
    const influencer = acting({ party: 'influencer', accountId: influencerId });
    const staff = acting(this.cast.reviewer);
    const views = 3000 + ((serial * 7919) % 42_000);

    return {
      book: influencer(task.bookVisit, { bookedFor: timeToVisit(visitingHours, this.theatre) }),
      write: influencer(task.sendMessage, { message: said('你好，我会带一个小三脚架，方便吗？') }),
      checkIn: merchant(task.checkInByCode, { code: checkInCode ?? '' }),
      checkInFromOutside: influencer(task.checkInByLocation, {
        location: GeoPoint.of({ ...store.location, lat: store.location.lat + 0.002 }),
      }),
      reportStore: influencer(task.reportStore, {
        evidence: said('中午十二点到店，卷帘门关着，电话没人接。'),
      }),
      submitOldPost: influencer(task.submitContent, {
        submission: { link: oldPostOf(platform), labelledAsAd: true, live: null },
        pastedText: `【隔壁老饕的作品】这家店绝了 ${oldPostOf(platform).url}`,
        imageIds: [],
      }),
      draft: influencer(task.submitDraft, {
        draft: said('【广告】周末去了这家店，三个镜头：门头、招牌、真实感受。'),
      }),
      submit: influencer(task.submitContent, {
        submission: { link: postOf(platform, serial), labelledAsAd: true, live: null },
        pastedText: postOf(platform, serial).url,
        imageIds: [],
      }),
      requestChanges: staff(task.requestChanges, {
        objection: { reason: 'not_labelled_as_ad', note: '请在标题中标明“广告”。' },
      }),
      approve: staff(task.approveTask, {}),
      reject: staff(task.rejectTask, {
        objection: { reason: 'wrong_store', note: '内容中的门店不是订单门店。' },
      }),
      dispute: merchant(task.contestTask, { evidence: said('内容里没有出现要求拍摄的门头。') }),
      appeal: influencer(task.contestTask, {
        evidence: said('拍的就是这家店，门头刚换了新招牌。'),
      }),
      accept: merchant(task.acceptTask, {}),
      reportTakedown: merchant(task.reportTakedown, { evidence: said('链接已经打不开了。') }),
      decline: merchant(task.declineTask, { note: '这次想找本地的达人。' }),
      abandon: influencer(task.abandonTask, {}),
      cancel: staff(task.cancelTask, { note: '门店当天临时停业。' }),
      async lookBack() {
        await merchant(task.rateTask, {
          rating: Rating.of({ stars: 5 - (serial % 3 === 0 ? 1 : 0), comment: null }),
        })();
        await influencer(task.rateTask, {
          rating: Rating.of({ stars: 5 - (serial % 4 === 0 ? 1 : 0), comment: null }),
        })();
        await influencer(task.reportResults, {
          results: Results.of({
            views,
            likes: Math.round(views / 19),
            comments: Math.round(views / 160),
            shares: Math.round(views / 240),
          }),
        })();
      },
    };
  }
}
