import type { AccountId, Money, OrderId, TaskId } from '@tandian/kernel';
import { escrowOf, type LedgerAccount, platformAccounts, walletOf } from './ledger-account';
import { Posting } from './posting';

// Every way in which an order's money moves. Each gives the posting, and the event that tells of it.

interface OfOrder {
  readonly orderId: OrderId;
  readonly merchantId: AccountId;
}

export interface Funding extends OfOrder {
  readonly revision: number;
  readonly amount: Money;
}

export interface Settlement extends OfOrder {
  readonly taskId: TaskId;
  readonly influencerId: AccountId;
  readonly reward: Money;
  readonly fee: Money;
}

export interface SlotRefund extends OfOrder {
  readonly slots: number;
  readonly returnedInAll: number;
  readonly amount: Money;
}

export type EscrowEvent =
  | ({ type: 'Funded' | 'FundingReturned' } & Funding)
  | ({ type: 'SlotSettled' } & Settlement)
  | ({ type: 'SlotsRefunded' } & SlotRefund);

type Booking = [Posting, EscrowEvent];

export const accountsOf = ({
  orderId,
  merchantId,
}: OfOrder): Record<'wallet' | 'escrow', LedgerAccount> => ({
  wallet: walletOf({ accountId: merchantId, role: 'merchant' }),
  escrow: escrowOf(orderId, merchantId),
});

export function bookFunding(funding: Funding): Booking {
  const { orderId, revision, amount } = funding;
  const { wallet, escrow } = accountsOf(funding);
  return [
    new Posting('order_payment', `${orderId}:${revision}`, [{ from: wallet, to: escrow, amount }], {
      orderId,
    }),
    { ...funding, type: 'Funded' },
  ];
}

export function bookFundingReturn(funding: Funding): Booking {
  const { orderId, revision, amount } = funding;
  const { wallet, escrow } = accountsOf(funding);
  return [
    new Posting('order_refund', `${orderId}:${revision}`, [{ from: escrow, to: wallet, amount }], {
      orderId,
    }),
    { ...funding, type: 'FundingReturned' },
  ];
}

export function bookSettlement(settlement: Settlement): Booking {
  const { orderId, taskId, influencerId, reward, fee } = settlement;
  const { escrow } = accountsOf(settlement);
  const movements = [
    { from: escrow, to: walletOf({ accountId: influencerId, role: 'influencer' }), amount: reward },
    { from: escrow, to: platformAccounts.fees, amount: fee },
  ] as const;
  return [
    new Posting('slot_settlement', taskId, movements, { orderId, taskId }),
    { ...settlement, type: 'SlotSettled' },
  ];
}

/** Escrow held the highest tier. What a task of a lower one has not used goes back, fee and all. */
export function bookUnused({ taskId, ...order }: Settlement, amount: Money): Posting {
  const { wallet, escrow } = accountsOf(order);
  return new Posting('slot_refund', taskId, [{ from: escrow, to: wallet, amount }], {
    orderId: order.orderId,
    taskId,
  });
}

export function bookSlotRefund(refund: SlotRefund): Booking {
  const { orderId, returnedInAll, amount } = refund;
  const { wallet, escrow } = accountsOf(refund);
  return [
    new Posting(
      'slot_refund',
      `${orderId}:${returnedInAll}`,
      [{ from: escrow, to: wallet, amount }],
      { orderId },
    ),
    { ...refund, type: 'SlotsRefunded' },
  ];
}
