import type { TaskId } from '@tandian/kernel';

/** Which task each picture was first handed in for, by its digest. A plain list: no rule guards it. */
export interface Screenshots {
  isUsedByAnother(digests: readonly string[], taskId: TaskId): Promise<boolean>;
  remember(digests: readonly string[], taskId: TaskId): Promise<void>;
}
