import type { AccountId, Id, Money } from '@tandian/kernel';
import type { Holder } from '../ledger/ledger-account';
import type { Posting } from '../ledger/posting';
import type { Payee } from './payee';
import type { PayoutFailure } from './payout-report';

export const withdrawalStatuses = [
  'requested',
  'approved',
  'sent',
  'paid',
  'rejected',
  'cancelled',
  'failed',
] as const;
export type WithdrawalStatus = (typeof withdrawalStatuses)[number];

export type WithdrawalId = Id<'withdrawal'>;
export type BatchId = Id<'payout batch'>;

export interface WithdrawalState extends Holder {
  readonly id: WithdrawalId;
  readonly status: WithdrawalStatus;
  readonly amount: Money;
  readonly payee: Payee;
  /** Who has asked for an approval or a bounce that waits for a second person. */
  readonly proposerId: AccountId | null;
  readonly batchId: BatchId | null;
  readonly note: string | null;
  /** When the provider is next to be asked to send, or about what it sent. */
  readonly checkAt: Date | null;
  readonly failure: PayoutFailure | null;
  /** The provider's last answer that settled nothing. */
  readonly lastError: string | null;
  /** When the provider was last told to transfer. */
  readonly attemptedAt: Date | null;
  /** From then on the provider is only asked, and never again told to transfer. */
  readonly stoppedAt: Date | null;
  /** From then on staff may say how a stopped transfer ended. */
  readonly byHandFrom: Date | null;
  readonly createdAt: Date;
  readonly sentAt: Date | null;
  readonly paidAt: Date | null;
}

export type WithdrawalEvent =
  | { type: 'Proposed' | 'Approved' | 'Sent' }
  | { type: 'Stopped'; note: string }
  | { type: 'Requested' | 'Paid'; posting: Posting }
  | { type: 'Rejected' | 'Cancelled'; note: string | null; posting: Posting }
  | {
      type: 'Failed';
      note: string | null;
      bounced: boolean;
      failure?: PayoutFailure;
      posting: Posting;
    };
