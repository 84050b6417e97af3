import { otherAuthorInLinks } from '@tandian/content-links';
import { addHours, raised, type Signal, signal } from '@tandian/kernel';
import type { TaskState } from './task-state';

/** An id is given out when the upload begins, and clocks differ. */
const LEEWAY_HOURS = 1;

function predatesClaim({ content, claimedAt }: TaskState): Signal | false {
  const postedAt = content?.link.postedAt;
  if (!postedAt || !claimedAt || addHours(postedAt, LEEWAY_HOURS) >= claimedAt) return false;
  const hours = Math.round((claimedAt.getTime() - postedAt.getTime()) / 3_600_000);
  const days = Math.round(hours / 24);
  return signal(
    'post_predates_claim',
    `By its id, the post is ${days > 1 ? `${days} days` : `${hours} h`} older than the claim.`,
    `从作品编号看，它在领取任务前 ${days > 1 ? `${days} 天` : `${hours} 小时`}就已发布。`,
  );
}

/** A short link hides its author until it is resolved, so the address is looked at each time. */
function otherAuthor({ content, channel }: TaskState): Signal | false {
  const author =
    content &&
    channel &&
    (otherAuthorInLinks(content.link, content.backing?.pastedText ?? '', channel.profileUrl) ??
      content.backing?.otherAuthor);
  return (
    !!author &&
    signal(
      'other_author',
      `The link or its share text names another author: ${author}.`,
      `链接或分享文字中的作者是其他人：${author}。`,
    )
  );
}

function locationOnly({ visit }: TaskState): Signal | false {
  return (
    visit?.method === 'location' &&
    signal(
      'location_only_visit',
      'The store did not confirm the visit. A phone can report any location.',
      '门店未核销，仅凭手机定位签到，而定位可以伪造。',
    )
  );
}

/** Release 0.1.0 took some posts twice, under two ids. The upgrade flags all but one of their tasks. */
function samePost({ content, linkCheck, awaitedTaskId }: TaskState): Signal | false {
  return (
    content !== null &&
    linkCheck?.flag === 'duplicate' &&
    linkCheck.leadsTo === content.link.url &&
    signal(
      'same_post_as_another_task',
      `Task ${awaitedTaskId} has the same post, under another spelling of its link.`,
      `任务 ${awaitedTaskId} 提交的是同一作品，只是链接写法不同。`,
    )
  );
}

/** What the task itself says about the content that was handed in. */
export function signalsOfContent(task: TaskState): Signal[] {
  const { content, linkCheck, stream } = task;
  if (!content) return [];
  return raised(
    predatesClaim(task),
    otherAuthor(task),
    linkCheck?.flag === 'unresolved' &&
      signal(
        'unresolved_link',
        'Where this short link leads is not known, so the post may be paid twice.',
        '该短链接的去向尚未查明，同一作品可能被重复结算。',
      ),
    samePost(task),
    locationOnly(task),
    (stream?.screenshotUsedBefore || content.backing?.screenshotUsedBefore) &&
      signal(
        'screenshot_used_before',
        'Another task has the same screenshot.',
        '其他任务提交过同一张截图。',
      ),
    content.claimedByAnother &&
      signal(
        'post_claimed_by_another',
        'Another influencer has tried to hand in this post.',
        '另一位达人也提交过这条作品。',
      ),
  );
}

export const isHeldForReview = (task: TaskState): boolean =>
  task.status === 'submitted' && task.terms.holdFlaggedContent && signalsOfContent(task).length > 0;
