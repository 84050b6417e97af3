import type { DatabaseOf } from '@tandian/database';

export type TaskModels =
  'offer' | 'task' | 'standing' | 'creditChange' | 'invitation' | 'block' | 'merchantRating';
export type TaskDatabase = DatabaseOf<TaskModels>;
