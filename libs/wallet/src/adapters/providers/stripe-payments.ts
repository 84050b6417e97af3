import { values } from '@tandian/contracts';
import { Money, type TopUpId } from '@tandian/kernel';
import { lazy, type ProviderSettings } from '@tandian/platform';
import type Stripe from 'stripe';
import type { Notification, PaymentProvider } from '../../application/gateways/providers';
import type { PaymentReport } from '../../domain/top-up/top-up';
import type { ProviderUrls } from './alipay-payments';

const moneyOf = (amount: number | null, currency: string | null): Money =>
  Money.of(amount ?? 0, (currency ?? '').toUpperCase());

const idOf = (object: string | { id: string } | null): string | null =>
  typeof object === 'string' ? object : (object?.id ?? null);

/** Nothing for a payment that some other system made on the same Stripe account. */
const topUpIdIn = (metadata: Stripe.Metadata | null): TopUpId | undefined =>
  values.topUpId.safeParse(metadata?.tandian_top_up).data;

const reportOfSession = (
  session: Stripe.Checkout.Session,
  topUpId: TopUpId,
  toUs: boolean,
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
  amount: moneyOf(session.amount_total, session.currency),
  toUs,
  reference: idOf(session.payment_intent),
});

export function stripePayments(
  settings: NonNullable<ProviderSettings['stripe']>,
  urls: ProviderUrls,
): PaymentProvider {
  const sdk = lazy(async () => {
    const { default: Client } = await import('stripe');
    const url = settings.STRIPE_API_URL ? new URL(settings.STRIPE_API_URL) : undefined;
    const address =
      url &&
      ({
        host: url.hostname,
        port: url.port || undefined,
        protocol: url.protocol === 'http:' ? 'http' : 'https',
      } as const);
    return new Client(settings.STRIPE_SECRET_KEY, {
      timeout: 8000,
      maxNetworkRetries: 1,
      telemetry: false,
      ...address,
    });
  });

  /** A refund or a dispute is also proof of the payment, whose own event may still be on its way. */
  async function afterPayment(
    intentId: string | null,
    toUs: boolean,
    describe: (report: PaymentReport) => Notification,
  ): Promise<Notification> {
    const intent =
      intentId && toUs ? await (await sdk()).paymentIntents.retrieve(intentId) : undefined;
    const topUpId = intent && topUpIdIn(intent.metadata);
    if (!topUpId) return { kind: 'irrelevant' };
    return describe({
      provider: 'stripe',
      topUpId,
      status: 'paid',
      amount: moneyOf(intent.amount, intent.currency),
      toUs,
      reference: intent.id,
    });
  }

  async function interpret(event: Stripe.Event): Promise<Notification> {
    const toUs = event.livemode && !event.account;
    switch (event.type) {
      case 'checkout.session.completed':
      case 'checkout.session.async_payment_succeeded':
      case 'checkout.session.expired': {
        const topUpId = topUpIdIn(event.data.object.metadata);
        return topUpId
          ? { kind: 'report', report: reportOfSession(event.data.object, topUpId, toUs) }
          : { kind: 'irrelevant' };
      }
      case 'charge.refunded': {
        const { payment_intent: intent, amount_refunded: amount, currency } = event.data.object;
        return afterPayment(idOf(intent), toUs, (report) => ({
          kind: 'report',
          report: { ...report, refunded: moneyOf(amount, currency) },
        }));
      }
      case 'charge.dispute.funds_withdrawn': {
        const { payment_intent: intent, amount, currency } = event.data.object;
        return afterPayment(idOf(intent), toUs, (report) => ({
          kind: 'report',
          report: { ...report, chargedBack: moneyOf(amount, currency) },
        }));
      }
      case 'charge.dispute.funds_reinstated': {
        const { id, payment_intent: intent, amount, currency } = event.data.object;
        const detail = `${moneyOf(amount, currency).toString()} given back; credit it with an adjustment`;
        return afterPayment(idOf(intent), toUs, ({ topUpId }) => ({
          kind: 'finding',
          finding: { kind: 'chargeback_won', provider: 'stripe', topUpId, detail, about: id },
        }));
      }
      default:
        return { kind: 'irrelevant' };
    }
  }

  return {
    name: 'stripe',
    acknowledgement: 'ok',

    async openCheckout({ id, amount }) {
      const metadata = { tandian_top_up: id };
      const session = await (
        await sdk()
      ).checkout.sessions.create(
        {
          mode: 'payment',
          line_items: [
            {
              quantity: 1,
              price_data: {
                currency: amount.currency.toLowerCase(),
                unit_amount: amount.amount,
                product_data: { name: 'Tandian balance' },
              },
            },
          ],
          metadata,
          payment_intent_data: { metadata },
          success_url: urls.returnUrlOf(id),
          cancel_url: urls.returnUrlOf(id),
        },
        { idempotencyKey: `top-up-${id}` },
      );
      return { url: session.url ?? urls.returnUrlOf(id), reference: session.id };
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
      return reportOfSession(
        await (await sdk()).checkout.sessions.retrieve(checkoutReference),
        id,
        true,
      );
    },
  };
}
