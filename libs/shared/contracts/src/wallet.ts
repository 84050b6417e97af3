import type { AccountId, Money, OrderId } from '@tandian/kernel';
import { z } from 'zod';
import { publishedEvent } from './event-contract';
import { accountId, idOf, money, orderId, taskId, topUpId } from './values';

const escrow = { orderId, merchantId: accountId };

/** One payment for an order. `revision` names the version of the draft that it pays for. */
export const escrowFunding = z.object({ ...escrow, revision: z.int(), amount: money });
export type EscrowFunding = z.output<typeof escrowFunding>;

const topUp = { topUpId, merchantId: accountId, amount: money };
const wallet = { accountId, role: z.enum(['merchant', 'influencer']), amount: money };
const withdrawal = { withdrawalId: idOf('withdrawal'), ...wallet };
const voucher = {
  voucherId: idOf('voucher'),
  kind: z.string(),
  direction: z.enum(['credit', 'debit']),
  ...wallet,
};

export const topUpEvents = {
  started: publishedEvent('top_up.started', topUp),
  paid: publishedEvent('top_up.paid', topUp),
  expired: publishedEvent('top_up.expired', topUp),
  /** The provider took `amount` back. `shortfall` is the part that the balance did not cover. */
  reversed: publishedEvent('top_up.reversed', { ...topUp, cause: z.string(), shortfall: money }),
  /** The merchant has `amount` again, because the refund failed or the chargeback was won. */
  restored: publishedEvent('top_up.restored', { ...topUp, cause: z.string() }),
};

export const withdrawalEvents = {
  requested: publishedEvent('withdrawal.requested', withdrawal),
  proposed: publishedEvent('withdrawal.proposed', withdrawal),
  approved: publishedEvent('withdrawal.approved', withdrawal),
  rejected: publishedEvent('withdrawal.rejected', withdrawal),
  cancelled: publishedEvent('withdrawal.cancelled', withdrawal),
  sent: publishedEvent('withdrawal.sent', withdrawal),
  /** The provider will not be told to send it again. It has yet to end as paid or failed. */
  stopped: publishedEvent('withdrawal.stopped', withdrawal),
  paid: publishedEvent('withdrawal.paid', withdrawal),
  /** `bounced` is for money that came back after `withdrawal.paid`. */
  failed: publishedEvent('withdrawal.failed', {
    ...withdrawal,
    bounced: z.boolean(),
    failure: z.string().optional(),
  }),
};

/** `amount` is the change, and `owed` what is left after it. */
const debt = { accountId, amount: money, owed: money };

export const debtEvents = {
  incurred: publishedEvent('debt.incurred', debt),
  repaid: publishedEvent('debt.repaid', debt),
  writtenOff: publishedEvent('debt.written_off', debt),
  /** The account is deleted, and the person has come back as `successorId`. */
  passedOn: publishedEvent('debt.passed_on', { ...debt, successorId: accountId }),
};

export const voucherEvents = {
  requested: publishedEvent('voucher.requested', voucher),
  approved: publishedEvent('voucher.approved', voucher),
  rejected: publishedEvent('voucher.rejected', voucher),
  largeApproved: publishedEvent('voucher.large_approved', voucher),
};

export const financeEvents = {
  withdrawalsOverdue: publishedEvent('withdrawal.overdue', { days: z.int(), count: z.int() }),
  payeeChanged: publishedEvent('payee.changed', { accountId }),
  incidentRaised: publishedEvent('incident.raised', {
    incidentId: idOf('incident'),
    kind: z.string(),
  }),
  incidentResolved: publishedEvent('incident.resolved', {
    incidentId: idOf('incident'),
    kind: z.string(),
  }),
  discrepanciesFound: publishedEvent('ledger.discrepancies_found', {
    businessDate: z.iso.date(),
    count: z.int(),
  }),
};

export const walletEvents = {
  forfeited: publishedEvent('wallet.forfeited', wallet),
  escrowFunded: publishedEvent('escrow.funded', escrowFunding.shape),
  fundingReturned: publishedEvent('escrow.funding_returned', escrowFunding.shape),
  slotSettled: publishedEvent('escrow.slot_settled', {
    ...escrow,
    taskId,
    influencerId: accountId,
    reward: money,
    fee: money,
  }),
  slotsRefunded: publishedEvent('escrow.slots_refunded', {
    ...escrow,
    slots: z.int(),
    amount: money,
  }),
};

/** `amount` is for each order. */
export type JointFunding = Omit<EscrowFunding, 'orderId'> & { orderIds: readonly OrderId[] };

export interface WalletFacade {
  /**
   * Moves money from the merchant's balance into the order's escrow, once per revision, and answers
   * with the funding as it was first made. Refuses with `insufficient_funds`.
   */
  fundEscrow(funding: EscrowFunding): Promise<EscrowFunding>;
  /** The same for several orders that cost the same, in one commit: all are funded, or none. */
  fundEscrows(funding: JointFunding): Promise<JointFunding>;
}

/** Money that a merchant has paid in, through a provider or by bank transfer. */
export interface Deposit {
  /** The provider's name, or `bank_transfer`. */
  readonly method: string;
  readonly reference: string | null;
  readonly amount: Money;
  /** Refunded or charged back since. */
  readonly reversed: Money;
  readonly paidAt: Date;
}

/** Where an order's money is. The last four add up to `paid`. */
export interface OrderMoney {
  readonly paidAt: Date;
  readonly paid: Money;
  readonly rewards: Money;
  readonly fees: Money;
  readonly refunded: Money;
  readonly inEscrow: Money;
}

/** What the books say that a merchant has paid. */
export interface SpendingFacade {
  /** `spent` has left escrow as rewards and fees. `unpaid` was taken back by a provider and is not made good. */
  getSpending(merchantId: AccountId): Promise<{ spent: Money; unpaid: Money }>;
  /** By the id of a top-up or of a bank transfer's voucher. Null unless it is this merchant's and has been credited. */
  findDeposit(merchantId: AccountId, id: string): Promise<Deposit | null>;
  /** Null for an order that has never been paid. */
  findOrderMoney(merchantId: AccountId, orderId: OrderId): Promise<OrderMoney | null>;
}
