import { type AccountId, NotFound, type OrderId, type Viewer } from '@tandian/kernel';

export const walletRoles = ['merchant', 'influencer'] as const;

/** Whose wallet: an account has one for each role. */
export interface Holder {
  readonly accountId: AccountId;
  readonly role: (typeof walletRoles)[number];
}

/** The wallet of the role in which a customer has signed in. Staff have none. */
export function holderOf({ accountId, party }: Viewer): Holder {
  if (party === 'staff') throw NotFound({ en: 'wallet', zh: '钱包' });
  return { accountId, role: party };
}

/** A user's account can never go below zero. The platform's mirror the world outside, and can. */
export type LedgerAccount =
  | {
      readonly kind: 'wallet' | 'escrow' | 'withdrawal';
      readonly name: string;
      readonly holder: Holder;
    }
  | { readonly kind: 'platform'; readonly name: string };

export const walletOf = ({ accountId, role }: Holder): LedgerAccount => ({
  kind: 'wallet',
  name: `wallet:${role}:${accountId}`,
  holder: { accountId, role },
});

export const walletsOf = (accountId: AccountId): LedgerAccount[] =>
  walletRoles.map((role) => walletOf({ accountId, role }));

export const escrowOf = (orderId: OrderId, merchantId: AccountId): LedgerAccount => ({
  kind: 'escrow',
  name: `escrow:${orderId}`,
  holder: { accountId: merchantId, role: 'merchant' },
});

export const holdOf = (withdrawalId: string, holder: Holder): LedgerAccount => ({
  kind: 'withdrawal',
  name: `withdrawal:${withdrawalId}`,
  holder,
});

const platform = (name: string): LedgerAccount => ({ kind: 'platform', name: `platform:${name}` });

export const platformAccounts = {
  fees: platform('fees'),
  /** Goes negative by what this person owes. */
  debtOf: (accountId: AccountId): LedgerAccount => platform(`debts:${accountId}`),
  /** Debts that were written off. */
  losses: platform('losses'),
  adjustments: platform('adjustments'),
  /** Balances that their holders gave up. */
  forfeits: platform('forfeits'),
  /** Goes negative by what came in through this provider or bank. */
  receipts: (provider: string): LedgerAccount => platform(`receipts:${provider}`),
  /** Goes negative by what this provider has charged. */
  providerFees: (provider: string): LedgerAccount => platform(`provider_fees:${provider}`),
  payouts: (method: string): LedgerAccount => platform(`payouts:${method}`),
};
