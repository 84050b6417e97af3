import { addDays, type Region } from '@tandian/kernel';
import type Stripe from 'stripe';
import type { Reversal } from '../../domain/top-up/payment-report';
import { idOf, isStripeRefusal } from './stripe-client';
import { fromStripeAmount } from './stripe-units';

/** A refund can fail, and a dispute be decided, months after it was made. */
const STILL_CHANGING_DAYS = 120;

export const toRefund = (refund: Stripe.Refund, region: Region): Reversal => ({
  reference: refund.id,
  cause: 'refund',
  amount: fromStripeAmount(refund, region, 'up'),
  undone: refund.status === 'failed' || refund.status === 'canceled',
});

export const toChargeback = (
  dispute: Stripe.Dispute,
  region: Region,
  undone: boolean,
): Reversal => ({
  reference: dispute.id,
  cause: 'chargeback',
  amount: fromStripeAmount(dispute, region, 'up'),
  undone,
});

/** Nothing if the key may not read the list. Payments and notifications work without it. */
async function readAll<Item>(list: AsyncIterable<Item>): Promise<Item[] | undefined> {
  const items: Item[] = [];
  try {
    for await (const item of list) items.push(item);
  } catch (error) {
    if (isStripeRefusal(error) && error.statusCode !== 401) return undefined;
    throw error;
  }
  return items;
}

export async function refundsOf(
  stripe: Stripe,
  intentId: string,
  region: Region,
): Promise<Reversal[] | undefined> {
  const refunds = await readAll(stripe.refunds.list({ payment_intent: intentId, limit: 100 }));
  return refunds?.map((it) => toRefund(it, region));
}

export async function chargebacksOf(
  stripe: Stripe,
  intentId: string,
  region: Region,
): Promise<Reversal[]> {
  const disputes =
    (await readAll(stripe.disputes.list({ payment_intent: intentId, limit: 100 }))) ?? [];
  // An inquiry is a dispute too, but it has taken no money.
  return disputes
    .filter(({ balance_transactions: moved }) => moved.some(({ amount }) => amount < 0))
    .map((it) => toChargeback(it, region, it.status === 'won'));
}

export async function listReversedIntents(stripe: Stripe, until: Date): Promise<string[]> {
  const recent = {
    created: { gte: Math.floor(addDays(until, -STILL_CHANGING_DAYS).getTime() / 1000) },
    limit: 100,
  };
  const refunds = await readAll(stripe.refunds.list(recent));
  const disputes = await readAll(stripe.disputes.list(recent));
  // Asking about each payment would meet the same refusal, so finance has to be told.
  if (!refunds || !disputes)
    throw new Error('STRIPE_SECRET_KEY may not read refunds and disputes.');
  return [...refunds, ...disputes].flatMap((it) => idOf(it.payment_intent) ?? []);
}
