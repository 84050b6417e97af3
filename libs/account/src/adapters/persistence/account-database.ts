import type { DatabaseOf } from '@tandian/database';

export type AccountModels =
  'account' | 'session' | 'phoneVerification' | 'channel' | 'formerIdentity';
export type AccountDatabase = DatabaseOf<AccountModels>;
