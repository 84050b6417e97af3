import {
  type AccountId,
  listedWordsIn,
  raised,
  returnedPerson,
  type Signal,
  signal,
} from '@tandian/kernel';
import type { TaskRules } from '../task-rules';
import { signalsOfContent } from './content-signals';
import type { Side, TaskState } from './task-state';

export interface PeopleOfTask {
  readonly influencer:
    { readonly nickname: string | null; readonly formerIds: readonly AccountId[] } | undefined;
  /** Within `daysToRemember`. */
  readonly lostDisputes: Readonly<Record<Side, number>>;
}

const sideNames = { merchant: '商家', influencer: '达人' };

export function signalsOfTask(
  task: TaskState,
  { influencer, lostDisputes }: PeopleOfTask,
  rules: Pick<TaskRules, 'wordList' | 'lostDisputesToFlag'>,
): Signal[] {
  const losesOften = (side: Side): Signal | false =>
    lostDisputes[side] >= rules.lostDisputesToFlag &&
    signal(
      'many_lost_disputes',
      `The ${side} has lost ${lostDisputes[side]} disputes lately.`,
      `该${sideNames[side]}近期有 ${lostDisputes[side]} 次争议败诉。`,
    );
  return raised(
    ...signalsOfContent(task),
    listedWordsIn(
      rules.wordList,
      task.draft?.text,
      task.content?.backing?.pastedText,
      influencer?.nickname,
    ),
    returnedPerson(influencer?.formerIds ?? []),
    losesOften('influencer'),
    task.status === 'disputed' && losesOften('merchant'),
  );
}
