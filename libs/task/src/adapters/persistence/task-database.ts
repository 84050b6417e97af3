import type { DatabaseOf } from '@tandian/database';

export type TaskModels =
  | 'offer'
  | 'task'
  | 'conversation'
  | 'message'
  | 'favourite'
  | 'redemption'
  | 'standing'
  | 'creditChange'
  | 'invitation'
  | 'block'
  | 'merchantRating'
  | 'screenshot'
  | 'countedRating';
export type TaskDatabase = DatabaseOf<TaskModels>;
