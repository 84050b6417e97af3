import { newId } from '@tandian/kernel';
import { aMemberOfStaff } from '@tandian/kernel/testing';
import { Task } from '../../domain/task/task';
import { aSubmittedTask, now } from '../../testing/tasks';
import { resolveShortLink } from './resolve-short-link';

it('gives a full link that was flagged as a duplicate its post once the other task lets go', async () => {
  const { state } = aSubmittedTask();
  const { key, url } = state.content.link;
  const task = Task.restore({
    ...state,
    postKey: null,
    linkCheck: {
      flag: 'duplicate',
      pastedUrl: 'https://v.douyin.com/abcd/',
      leadsTo: url,
      attempts: 0,
      dueAt: null,
    },
  });
  const tasks = {
    get: async () => task,
    update: async (_id, decide) => decide(task),
    withUsesOf: (_link, _id, work) => work([]),
  };

  task.notePostReleased({ influencerId: newId(), wasAnothers: false }, now);
  await resolveShortLink({ tasks, clock: { now: () => now } }, {})(state.id);
  task.approve(aMemberOfStaff(), now);

  expect(task.state).toMatchObject({
    status: 'approved',
    postKey: key,
    linkCheck: { flag: null, dueAt: null },
  });
});
