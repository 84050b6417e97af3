import { authorNameIn, isSameName } from '@tandian/content-links';
import type { ImageId } from '@tandian/kernel';
import type { Submission } from '../../domain/task/content';
import type { ContentUse } from '../../domain/task/content-use';
import type { Task } from '../../domain/task/task';
import type { EvidencePorts, TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';

export interface SubmitContentCommand extends TaskCommand {
  submission: Pick<Submission, 'link' | 'labelledAsAd' | 'live'>;
  /** The text in which the link was found. */
  pastedText: string;
  imageIds: readonly ImageId[];
}

type Ports = EvidencePorts & Pick<TaskPorts, 'screenshots' | 'influencers'>;

async function findOtherAuthor(
  { influencers }: Ports,
  { by, pastedText }: SubmitContentCommand,
): Promise<string | null> {
  const author = authorNameIn(pastedText);
  const nickname = author && (await influencers.get(by.accountId)).nickname;
  return author && nickname && !isSameName(author, nickname) ? author : null;
}

export const submitContent =
  (ports: Ports) =>
  async (command: SubmitContentCommand): Promise<TaskDto> => {
    const { tasks, uploads, screenshots, views, clock } = ports;
    const { taskId, by, pastedText, imageIds } = command;
    const { link, live } = command.submission;
    const pictures = live ? [live.screenshotId, ...imageIds] : imageIds;
    await uploads.assertUploaded(by.accountId, 'evidence', pictures);
    const digests = await Promise.all(pictures.map((id) => uploads.digestOf(id)));
    const backing = {
      pastedText,
      imageIds,
      otherAuthor: await findOtherAuthor(ports, command),
      screenshotUsedBefore: await screenshots.isUsedByAnother(digests, taskId),
    };

    const submission = {
      ...command.submission,
      screenshotKey: live && (digests[0] ?? null),
      backing,
    };
    const submit = (uses: ContentUse[]): Promise<Task> =>
      tasks.update(taskId, (it) => it.submitContent(by, submission, uses, clock.now()));
    const task = live
      ? await tasks.withUsesOf(link, taskId, submit)
      : await submit(await tasks.findUsesOf(link, taskId));
    task.assertSubmitted();
    await screenshots.remember(digests, taskId);
    return views.one(task.state, by);
  };
