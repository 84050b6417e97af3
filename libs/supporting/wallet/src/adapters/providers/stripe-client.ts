import { values } from '@tandian/contracts';
import type { TopUpId } from '@tandian/kernel';
import { lazy } from '@tandian/runtime';
import type { ProviderSettings } from '@tandian/settings';
import type Stripe from 'stripe';

export type StripeSettings = NonNullable<ProviderSettings['stripe']>;

export const stripeClient = (settings: StripeSettings): (() => Promise<Stripe>) =>
  lazy(async () => {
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

export const idOf = (object: string | { id: string } | null): string | null =>
  typeof object === 'string' ? object : (object?.id ?? null);

/** Nothing for a payment that some other system made on the same Stripe account. */
export const topUpIdIn = (metadata: Stripe.Metadata | null): TopUpId | undefined =>
  values.topUpId.safeParse(metadata?.tandian_top_up).data;

/** Whether Stripe said no, as opposed to being busy or out of reach. */
export function isStripeRefusal(error: unknown): error is Stripe.errors.StripeError {
  const { statusCode = 0 } = error as { statusCode?: number };
  return statusCode >= 400 && statusCode <= 404;
}
