import type { Effect } from './task-events';
import type { TaskChannel, TaskState } from './task-state';
import { isUnfinished } from './task-status';

/** A profile that was someone else's is free for its owner's own task on this offer. */
export function afterChannelRevoked(
  task: TaskState,
  channel: TaskChannel,
  wasAnothers: boolean,
): Effect {
  const changes = {
    channel: { ...channel, revoked: wasAnothers ? 'not_the_owner' : 'other' },
    profileKey: wasAnothers ? null : task.profileKey,
  } as const;
  return isUnfinished(task.status) ? { changes, event: { type: 'ChannelRevoked' } } : { changes };
}
