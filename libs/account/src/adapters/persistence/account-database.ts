import type { DatabaseOf } from '@tandian/platform';

export type AccountModels =
  'account' | 'session' | 'phoneVerification' | 'channel' | 'formerIdentity';
export type AccountDatabase = DatabaseOf<AccountModels>;
