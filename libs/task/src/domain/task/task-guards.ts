import type { Viewer, Wording } from '@tandian/kernel';
import { isPayDue } from './objection';
import { keepUntil } from './task-deadlines';
import type { TaskState } from './task-state';

/** A condition in the life cycle's table. It says why the action is not possible, or `false` if it is. */
export type Guard = (task: TaskState, by: Viewer, now: Date) => Wording | false;

const MAX_STATEMENTS_PER_SIDE = 5;

export const byThePicker: Guard = ({ terms }, { party }) =>
  terms.selection === 'merchant_picks'
    ? party !== 'merchant' && { en: 'The merchant picks for this order.', zh: '该订单由商家选人。' }
    : party !== 'staff' && { en: 'The platform picks for this order.', zh: '该订单由平台选人。' };

export const byAnotherReviewer: Guard = ({ review }, { accountId }) =>
  review?.reviewerId === accountId && {
    en: 'You reviewed this task, so a colleague must decide how it ends.',
    zh: '你是该任务的审核人，须由其他同事决定其结果。',
  };

/** Cancelling leaves the influencer unpaid, so it is no way round an appeal or a reward that is due. */
export const unlessItTakesPay: Guard = (task, by, now) =>
  (isPayDue(task, now) && {
    en: 'The reward is already due, so the task can no longer be cancelled.',
    zh: '报酬已到期应付，任务不能再取消。',
  }) ||
  ((task.status === 'rejected' || task.status === 'disputed') && byAnotherReviewer(task, by, now));

export const unlessDuplicate: Guard = ({ linkCheck }) =>
  linkCheck?.flag === 'duplicate' && {
    en: 'The link leads to a post that was handed in for another task, and one post pays once.',
    zh: '该链接指向的作品已用于其他任务，同一作品只能结算一次。',
  };

export const whileReported: Guard = ({ takedown }) =>
  takedown?.status !== 'reported' && {
    en: 'No take-down report is waiting.',
    zh: '没有待处理的下架举报。',
  };

export const whileDraftIsNeeded: Guard = ({ terms, draft }) =>
  (!terms.draftReview || draft?.approved === true) && {
    en: 'This task needs no further draft.',
    zh: '该任务无需再提交草稿。',
  };

export const byTheDraftReviewer: Guard = ({ terms }, { party }) =>
  party !== terms.draftReviewer &&
  (party === 'staff'
    ? { en: 'The merchant reviews the drafts of this order.', zh: '该订单的草稿由商家审核。' }
    : { en: 'Our staff review the drafts of this order.', zh: '该订单的草稿由平台审核。' });

export const draftReturnsLeft = ({ terms, draft }: TaskState): number =>
  Math.max(0, terms.maxChangeRequests - (draft?.timesReturned ?? 0));

/** A merchant who has had the visit must not be able to put off the post, and so the reward, for ever. */
export const whileDraftChangesAreLeft: Guard = (task, { party }) =>
  party === 'merchant' &&
  draftReturnsLeft(task) === 0 && {
    en: `A draft can be sent back ${task.terms.maxChangeRequests} times at most. You can still dispute the post.`,
    zh: `草稿最多只能退回 ${task.terms.maxChangeRequests} 次。内容发布后你仍可发起争议。`,
  };

export const whileProofWaits: Guard = ({ resultsProof }) =>
  resultsProof?.status !== 'submitted' && {
    en: 'No screenshot of results is waiting.',
    zh: '没有待核实的数据截图。',
  };

export const afterApprovedDraft: Guard = ({ terms, draft }) =>
  terms.draftReview &&
  !draft?.approved && {
    en: 'A draft must be approved before you publish.',
    zh: '请先提交草稿，审核通过后再发布。',
  };

export const whileLinkIsShort: Guard = ({ content }) =>
  content?.link.kind !== 'short' && {
    en: 'Only a short link can be replaced.',
    zh: '只有短链接可以替换。',
  };

export const forSuspendedMerchant: Guard = ({ suspended }, { party }) =>
  party === 'staff' &&
  !suspended.includes('merchant') && {
    en: 'Staff accept content only in the place of a suspended merchant.',
    zh: '仅当商家账号被停用时，平台才能代为验收。',
  };

export const whileChangesAreLeft: Guard = ({ terms, changeRequests }) =>
  changeRequests >= terms.maxChangeRequests && {
    en: `Changes can be requested ${terms.maxChangeRequests} times at most. Approve or reject.`,
    zh: `最多只能要求修改 ${terms.maxChangeRequests} 次，请通过或驳回。`,
  };

export const whileStatementsAreLeft: Guard = ({ dispute }, { party }) =>
  (dispute ?? []).filter(({ by }) => by === party).length >= MAX_STATEMENTS_PER_SIDE && {
    en: `Each side can give ${MAX_STATEMENTS_PER_SIDE} statements at most.`,
    zh: `每方最多提交 ${MAX_STATEMENTS_PER_SIDE} 次陈述。`,
  };

export const onceForEachSide: Guard = (task, { party }) =>
  (party === 'merchant' ? task.ratingOfInfluencer : task.ratingOfMerchant) !== null && {
    en: 'You have rated this task already.',
    zh: '你已评价过该任务。',
  };

export const whilePostMustStay: Guard = (task, _by, now) => {
  if (task.takedown && task.takedown.status !== 'dismissed')
    return { en: 'This has been reported already.', zh: '已举报过该内容。' };
  return (
    now >= (keepUntil(task) ?? now) && {
      en: 'The content no longer has to stay up.',
      zh: '内容已过保留期。',
    }
  );
};

export const whileBooked: Guard = ({ bookedFor }) =>
  bookedFor === null && {
    en: 'The influencer has not booked a time yet.',
    zh: '达人还没有预约时间。',
  };

export const whileBookingIsOpen: Guard = ({ bookedFor, bookingConfirmed }, _by, now) =>
  bookingConfirmed
    ? { en: 'The booking is confirmed already.', zh: '该预约已确认。' }
    : now >= (bookedFor ?? now) && {
        en: 'The booked time has passed. Propose another.',
        zh: '预约时间已过，请建议其他时间。',
      };

export const byCodeWhereAsked: Guard = ({ terms }, { party }) =>
  party === 'influencer' &&
  terms.checkInByCodeOnly && {
    en: 'This store checks its guests in itself. Show your code to a clerk.',
    zh: '该门店只接受核销码签到，请向店员出示核销码。',
  };

export const whileStoreUnreported: Guard = ({ storeReport }) =>
  storeReport !== null && { en: 'You have reported this store already.', zh: '你已反馈过该门店。' };

export const whileStoreReported: Guard = ({ storeReport }) =>
  storeReport?.status !== 'reported' && {
    en: 'No report on the store is waiting.',
    zh: '没有待处理的门店反馈。',
  };

export const whileUnanswered: Guard = ({ takedown }) =>
  takedown?.answer !== undefined && {
    en: 'You have answered this report already.',
    zh: '你已回应过该举报。',
  };
