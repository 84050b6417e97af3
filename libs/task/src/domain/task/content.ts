import type { ContentLink } from '@tandian/content-links';
import { refusal } from '@tandian/kernel';
import type { Backing, Content, LiveStream, TaskState } from './task-state';

export const NotAPost = refusal('not_a_post', 'invalid', () => ({
  en: 'This link leads to a profile or a live room. Open the post itself, tap Share, and paste that link.',
  zh: '这是主页或直播间链接。请打开作品本身，点击“分享”后粘贴作品链接。',
  field: 'text',
}));

export const NotLabelledAsAd = refusal('not_labelled_as_ad', 'invalid', () => ({
  en: 'Paid content must be labelled as an advertisement. Label it, then confirm that here.',
  zh: '付费内容必须标明“广告”。请标注后再确认提交。',
  field: 'labelledAsAd',
}));

export const InvalidLiveStream = refusal('invalid_live_stream', 'invalid', () => ({
  en: 'A live stream needs a screenshot and its start time, which lies between the claim and now.',
  zh: '直播任务需提供截图和开播时间，开播时间须在领取任务之后且不晚于现在。',
  field: 'live',
}));

export const ContentAlreadyUsed = refusal('content_already_used', 'conflict', () => ({
  en: 'This post has already been handed in for another task.',
  zh: '该作品已用于其他任务。',
  field: 'text',
}));

export const FullLinkRequired = refusal('full_link_required', 'invalid', () => ({
  en: 'This is a short link too. Open it in a browser, and paste the address that it ends at.',
  zh: '这仍是短链接。请在浏览器中打开，再粘贴跳转后的完整地址。',
  field: 'text',
}));

export interface Submission {
  readonly link: ContentLink;
  readonly labelledAsAd: boolean;
  readonly live: LiveStream | null;
  /** A digest of the live stream's screenshot. */
  readonly screenshotKey: string | null;
  readonly backing?: Omit<Backing, 'answers'>;
}

/** Checks what is handed in against the task's terms. Whether it praises the store is no term. */
export function acceptContent(
  { terms, claimedAt, createdAt, review }: TaskState,
  { link, labelledAsAd, live, backing }: Omit<Submission, 'screenshotKey'>,
  now: Date,
): Content {
  link.assertOn(terms.platform);
  if (!labelledAsAd) throw NotLabelledAsAd();
  const backed = backing && { backing: { ...backing, answers: review?.objection ?? null } };
  if (terms.contentType !== 'live') {
    if (link.kind === 'profile') throw NotAPost();
    return { link, live: null, submittedAt: now, ...backed };
  }
  if (!live || live.startedAt > now || live.startedAt < (claimedAt ?? createdAt))
    throw InvalidLiveStream();
  return { link, live, submittedAt: now, ...backed };
}

/** The content of a task, with the full link in the place of the short one that was handed in. */
export function withFullLink(task: TaskState, link: ContentLink, now: Date): Content {
  if (link.kind === 'short') throw FullLinkRequired();
  const { live = null, submittedAt = now } = task.content ?? {};
  return {
    ...task.content,
    ...acceptContent(task, { link, live, labelledAsAd: true }, submittedAt),
  };
}
