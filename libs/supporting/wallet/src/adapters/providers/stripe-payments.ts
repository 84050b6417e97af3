import type { Region, TopUpId } from '@tandian/kernel';
import type Stripe from 'stripe';
import type {
  CheckoutProblem,
  Notification,
  PaymentProvider,
} from '../../application/gateways/providers';
import { mismatchOf, type PaymentReport } from '../../domain/top-up/payment-report';
import type { TopUpState } from '../../domain/top-up/top-up';
import type { WalletPlatform } from '../persistence/wallet-database';
import type { ProviderUrls } from './alipay-payments';
import { assertExpressible } from './provider-units';
import {
  idOf,
  isStripeRefusal,
  stripeClient,
  type StripeSettings,
  topUpIdIn,
} from './stripe-client';
import {
  chargebacksOf,
  listReversedIntents,
  refundsOf,
  toChargeback,
  toRefund,
} from './stripe-reversals';
import { fromStripeAmount, stripeUnit, toStripeAmount } from './stripe-units';

const reportOfSession = (
  session: Stripe.Checkout.Session,
  topUpId: TopUpId,
  toUs: boolean,
  region: Region,
): PaymentReport => ({
  provider: 'stripe',
  topUpId,
  // A completed session is not yet a paid one: some payment methods take days.
  status:
    session.payment_status === 'paid'
      ? 'paid'
      : session.status === 'expired'
        ? 'expired'
        : 'pending',
  amount: fromStripeAmount(
    { amount: session.amount_total, currency: session.currency },
    region,
    'down',
  ),
  toUs,
  reference: idOf(session.payment_intent),
});

function problemOf(error: unknown): CheckoutProblem {
  if (!isStripeRefusal(error)) return 'unavailable';
  return error.code === 'amount_too_small' || error.code === 'amount_too_large'
    ? 'amount'
    : 'refused';
}

export function stripePayments(
  settings: StripeSettings,
  urls: ProviderUrls,
  { region, logger }: Pick<WalletPlatform, 'region' | 'logger'>,
): PaymentProvider {
  const sdk = stripeClient(settings);

  /** A refund or a dispute is also proof of the payment, whose own event may still be on its way. */
  async function afterPayment(
    { payment_intent: named }: Pick<Stripe.Refund, 'payment_intent'>,
    toUs: boolean,
    takenBack: (intentId: string) => Promise<Pick<PaymentReport, 'refunded' | 'reversals'>>,
  ): Promise<Notification> {
    const intentId = idOf(named);
    const intent =
      intentId && toUs ? await (await sdk()).paymentIntents.retrieve(intentId) : undefined;
    const topUpId = intent && topUpIdIn(intent.metadata);
    if (!topUpId) return { kind: 'irrelevant' };
    const amount = fromStripeAmount(intent, region, 'down');
    const payment = {
      provider: 'stripe',
      topUpId,
      status: 'paid',
      amount,
      toUs,
      reference: intent.id,
    } as const;
    return { kind: 'report', report: { ...payment, ...(await takenBack(intent.id)) } };
  }

  async function createSession({ id, amount }: TopUpState): Promise<Stripe.Checkout.Session> {
    const metadata = { tandian_top_up: id };
    const price = {
      currency: amount.currency.toLowerCase(),
      unit_amount: toStripeAmount(amount, region),
      product_data: { name: 'Tandian balance' },
    };
    return (await sdk()).checkout.sessions.create(
      {
        mode: 'payment',
        // Some accounts have it on by default, and then Stripe refuses a product without a tax code.
        managed_payments: { enabled: false },
        line_items: [{ quantity: 1, price_data: price }],
        metadata,
        payment_intent_data: { metadata },
        success_url: urls.returnUrlOf(id),
        cancel_url: urls.returnUrlOf(id),
      },
      { idempotencyKey: `checkout-${id}` },
    );
  }

  async function interpret(event: Stripe.Event): Promise<Notification> {
    const toUs = event.livemode && !event.account;
    switch (event.type) {
      case 'checkout.session.completed':
      case 'checkout.session.async_payment_succeeded':
      case 'checkout.session.expired': {
        const topUpId = topUpIdIn(event.data.object.metadata);
        return topUpId
          ? { kind: 'report', report: reportOfSession(event.data.object, topUpId, toUs, region) }
          : { kind: 'irrelevant' };
      }
      case 'charge.refunded': {
        // The charge's total falls when a refund fails, so it counts only where the list cannot be read.
        const { amount_refunded: amount, currency } = event.data.object;
        return afterPayment(event.data.object, toUs, async (intentId) => {
          const reversals = await refundsOf(await sdk(), intentId, region);
          return reversals
            ? { reversals }
            : { refunded: fromStripeAmount({ amount, currency }, region, 'up') };
        });
      }
      case 'refund.failed':
      case 'refund.updated':
      case 'charge.refund.updated': {
        const reversals = [toRefund(event.data.object, region)];
        return afterPayment(event.data.object, toUs, () => Promise.resolve({ reversals }));
      }
      case 'charge.dispute.funds_withdrawn':
      case 'charge.dispute.funds_reinstated': {
        const isWon = event.type === 'charge.dispute.funds_reinstated';
        const reversals = [toChargeback(event.data.object, region, isWon)];
        return afterPayment(event.data.object, toUs, () => Promise.resolve({ reversals }));
      }
      default:
        return { kind: 'irrelevant' };
    }
  }

  return {
    name: 'stripe',
    acknowledgement: 'ok',

    assertTakes: (amount) => assertExpressible(amount, stripeUnit(amount.currency), region),

    async openCheckout(topUp) {
      const { id, checkoutReference } = topUp;
      try {
        const session = checkoutReference
          ? await (await sdk()).checkout.sessions.retrieve(checkoutReference)
          : await createSession(topUp);
        // Such a session is from before amounts were converted, and paying it would credit nothing.
        const mismatch = mismatchOf(topUp, reportOfSession(session, id, true, region));
        if (mismatch) return { problem: 'outdated', error: mismatch.en };
        return { url: session.url ?? urls.returnUrlOf(id), reference: session.id };
      } catch (err) {
        logger.warn({ err, topUpId: id }, 'Stripe opened no checkout');
        return { problem: problemOf(err), error: (err as Error).message };
      }
    },

    async read({ body, headers }) {
      const { webhooks } = await sdk();
      let event;
      try {
        event = webhooks.constructEvent(
          body,
          headers['stripe-signature'] ?? '',
          settings.STRIPE_WEBHOOK_SECRET,
        );
      } catch {
        return { kind: 'forged' };
      }
      return interpret(event);
    },

    async ask({ id, checkoutReference }) {
      if (!checkoutReference) return undefined;
      const stripe = await sdk();
      const report = reportOfSession(
        await stripe.checkout.sessions.retrieve(checkoutReference),
        id,
        true,
        region,
      );
      if (report.status !== 'paid' || !report.reference) return report;
      const refunds = (await refundsOf(stripe, report.reference, region)) ?? [];
      return {
        ...report,
        reversals: [...refunds, ...(await chargebacksOf(stripe, report.reference, region))],
      };
    },

    listReversedPayments: async (until) => listReversedIntents(await sdk(), until),
  };
}
