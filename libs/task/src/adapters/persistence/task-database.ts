import type { DatabaseOf } from '@tandian/database';

export type TaskModels = 'offer' | 'task' | 'standing' | 'creditChange' | 'invitation' | 'block';
export type TaskDatabase = DatabaseOf<TaskModels>;
