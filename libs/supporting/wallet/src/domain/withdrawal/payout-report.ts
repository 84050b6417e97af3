export const payoutFailures = [
  'payee_unknown',
  'payee_unverified',
  'payee_blocked',
  'over_limit',
  'under_limit',
] as const;

/** Why a provider refused a transfer for good, as far as the payee can mend it. */
export type PayoutFailure = (typeof payoutFailures)[number];

/** What a payout provider says of a transfer. `unknown` is any answer, or silence, that proves nothing. */
export type PayoutReport =
  | { readonly status: 'paid' | 'processing' | 'not_found' }
  | { readonly status: 'unknown'; readonly error: string }
  | { readonly status: 'failed'; readonly reason: string; readonly failure: PayoutFailure | null };
