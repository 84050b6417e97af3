import type { PlatformFor } from '@tandian/context';
import type { DatabaseOf } from '@tandian/database';

type WalletModels =
  | 'balance'
  | 'posting'
  | 'entry'
  | 'topUp'
  | 'incident'
  | 'debt'
  | 'formerHolder'
  | 'payee'
  | 'withdrawal'
  | 'voucher'
  | 'statement'
  | 'providerStatement'
  | 'statementLine'
  | 'reconciliation';
export type WalletDatabase = DatabaseOf<WalletModels>;
export type WalletPlatform = PlatformFor<WalletModels>;
