import type { DatabaseOf, PlatformFor } from '@tandian/platform';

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
  | 'reconciliation';
export type WalletDatabase = DatabaseOf<WalletModels>;
export type WalletPlatform = PlatformFor<WalletModels>;
