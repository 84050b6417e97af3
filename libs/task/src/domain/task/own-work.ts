import { personOf, type Viewer } from '@tandian/kernel';
import { ActionUnavailable } from './task-life-cycle';
import type { TaskState } from './task-state';

/** An influencer who joins the merchant's team or clerks during a task does not check in, accept or rate themselves. */
export function assertNotOwnWork({ influencerId, status }: TaskState, by: Viewer): void {
  if (by.party !== 'merchant' || personOf(by) !== influencerId) return;
  throw ActionUnavailable(
    {
      en: 'This is your own task, so someone else must act for the store.',
      zh: '这是你本人的任务，须由其他人代表门店操作。',
    },
    status,
  );
}
