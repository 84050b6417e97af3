import type { Region } from '@tandian/kernel';
import type Stripe from 'stripe';
import type {
  Fee,
  MovementKind,
  StatementLine,
} from '../../domain/provider-statement/statement-line';
import { idOf, topUpIdIn } from './stripe-client';
import { fromStripeAmount, fromStripeFee } from './stripe-units';

type Source = Stripe.Charge | Stripe.Refund | Stripe.Dispute;

/** Stripe charges these apart from any payment, so that the whole amount is the fee. */
const FEE_TYPES = ['stripe_fee', 'stripe_fx_fee', 'tax_fee'];

function sourceOf({ source }: Stripe.BalanceTransaction): Source | undefined {
  if (!source || typeof source === 'string') return undefined;
  return ['charge', 'refund', 'dispute'].includes(source.object) ? (source as Source) : undefined;
}

/** Nothing for a charge that has failed: neither its start nor its undoing was ever booked. */
function kindOf(source: Source, isIncoming: boolean): MovementKind | undefined {
  if (source.object === 'refund') return isIncoming ? 'failed_refund' : 'refund';
  if (source.object === 'dispute') return isIncoming ? 'won_chargeback' : 'chargeback';
  if (source.status === 'failed') return undefined;
  return isIncoming ? 'payment' : 'chargeback';
}

/** Where Stripe converted the payment, the fee goes back to the payment's currency at the same rate. */
function feeOf(
  { type, amount, fee, currency, exchange_rate: rate }: Stripe.BalanceTransaction,
  source: Source | undefined,
  region: Region,
): Fee {
  const charged = FEE_TYPES.includes(type) ? fee - amount : fee;
  return source && rate
    ? fromStripeFee(Math.round(charged / rate), source.currency, region)
    : fromStripeFee(charged, currency, region);
}

function movementOf(
  transaction: Stripe.BalanceTransaction,
  source: Source,
  region: Region,
): StatementLine['movement'] {
  const kind = transaction.amount === 0 ? undefined : kindOf(source, transaction.amount > 0);
  if (!kind) return null;
  const { amount, currency } = transaction.currency === source.currency ? transaction : source;
  return {
    kind,
    reference: source.id,
    amount: fromStripeAmount(
      { amount: Math.abs(amount), currency },
      region,
      kind === 'payment' ? 'down' : 'up',
    ),
    isPending: source.object === 'charge' && source.status === 'pending',
    topUpId: topUpIdIn(source.metadata) ?? null,
    paymentReference: idOf(source.payment_intent),
  };
}

/** Nothing for what is no concern of the books, such as a free payout to the operator's bank. */
export function toStatementLine(
  transaction: Stripe.BalanceTransaction,
  region: Region,
): StatementLine | undefined {
  const source = sourceOf(transaction);
  const movement = source ? movementOf(transaction, source, region) : null;
  const fee = feeOf(transaction, source, region);
  return movement || fee.amount !== 0 ? { movement, fee } : undefined;
}
