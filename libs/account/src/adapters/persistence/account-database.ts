import type { DatabaseOf } from '@tandian/database';

export type AccountModels =
  'account' | 'session' | 'phoneVerification' | 'channel' | 'formerIdentity' | 'member';
export type AccountDatabase = DatabaseOf<AccountModels>;
