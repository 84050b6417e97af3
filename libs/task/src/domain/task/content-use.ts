// One post, or one live stream, pays once. It is used up by a task that is paid or may still be.

import { type ContentLink, startLinkCheck } from '@tandian/content-links';
import type { TaskId } from '@tandian/kernel';
import { ContentAlreadyUsed, withFullLink } from './content';
import type { Content, Stream, TaskState } from './task-state';
import type { TaskStatus } from './task-status';

/** Another task that has the same post, or a stream in the same room. */
export interface ContentUse {
  readonly taskId: TaskId;
  readonly status: TaskStatus;
  readonly stream: Stream | null;
}

/** Start times are typed, so two that are this near are one stream. */
const SAME_STREAM_HOURS = 1;
/** With the same picture they are one stream for as long as a stream can last. */
const LONGEST_STREAM_HOURS = 12;

const isRoom = ({ link, live }: Content): boolean => live !== null && link.kind !== 'post';

/** The task that this content has been handed in for already, if there is one. */
export function holderOf(
  content: Content,
  screenshotKey: string | null,
  uses: readonly ContentUse[],
): ContentUse | undefined {
  const { live } = content;
  return uses.find(({ stream }) => {
    if (!live || !stream || !isRoom(content)) return true;
    const hoursApart = Math.abs(stream.startedAt.getTime() - live.startedAt.getTime()) / 3_600_000;
    return (
      hoursApart <
      (stream.screenshotKey === screenshotKey ? LONGEST_STREAM_HOURS : SAME_STREAM_HOURS)
    );
  });
}

export const usingNothing = { postKey: null, pastedKey: null, roomKey: null, stream: null };

/** What a task must keep, so that no other can hand in this content. */
function using(
  content: Content,
  screenshotKey: string | null,
  uses: readonly ContentUse[],
): Pick<TaskState, 'content' | 'postKey' | 'roomKey' | 'stream'> {
  const { link, live } = content;
  if (!live || !isRoom(content)) return { content, postKey: link.key, roomKey: null, stream: null };
  const stream = {
    startedAt: live.startedAt,
    screenshotKey: screenshotKey ?? live.screenshotId,
    screenshotUsedBefore: uses.some((use) => use.stream?.screenshotKey === screenshotKey),
  };
  return { content, postKey: null, roomKey: link.key, stream };
}

export function handedIn(
  content: Content,
  screenshotKey: string | null,
  uses: readonly ContentUse[],
): Partial<TaskState> {
  const used = using(content, screenshotKey, uses);
  return {
    ...used,
    pastedKey: used.postKey,
    linkCheck: startLinkCheck(content.link, content.submittedAt),
  };
}

/** What changes when the short link that was handed in gives way to the one that it stands for. */
export function usingFullLink(
  task: TaskState,
  link: ContentLink,
  uses: readonly ContentUse[],
  now: Date,
): Partial<TaskState> {
  const content = withFullLink(task, link, now);
  const screenshotKey = task.stream?.screenshotKey ?? null;
  if (holderOf(content, screenshotKey, uses)) throw ContentAlreadyUsed();
  return {
    ...using(content, screenshotKey, uses),
    linkCheck: task.linkCheck && { ...task.linkCheck, flag: null, leadsTo: link.url, dueAt: null },
  };
}
