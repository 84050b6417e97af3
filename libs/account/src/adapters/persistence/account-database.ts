import type { DatabaseOf } from '@tandian/platform';

export type AccountModels = 'account' | 'session' | 'phoneVerification' | 'channel';
export type AccountDatabase = DatabaseOf<AccountModels>;
