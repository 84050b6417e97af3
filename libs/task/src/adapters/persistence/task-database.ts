import type { DatabaseOf } from '@tandian/platform';

export type TaskModels = 'offer' | 'task' | 'standing' | 'creditChange' | 'invitation' | 'block';
export type TaskDatabase = DatabaseOf<TaskModels>;
