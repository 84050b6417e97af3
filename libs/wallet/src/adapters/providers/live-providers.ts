import type { ProviderSettings } from '@tandian/platform';
import type { Providers } from '../../application/gateways/providers';
import { alipayClient } from './alipay-client';
import { alipayPayments, type ProviderUrls } from './alipay-payments';
import { alipayPayouts } from './alipay-payouts';
import { stripePayments } from './stripe-payments';

export function liveProviders(
  { alipay: settings, stripe }: ProviderSettings,
  urls: ProviderUrls,
): Providers {
  const alipay = settings && { settings, client: alipayClient(settings) };
  return {
    payments: [
      alipay && alipayPayments(alipay.client, alipay.settings, urls),
      stripe && stripePayments(stripe, urls),
    ].filter((provider) => provider !== undefined),
    // Alipay takes a transfer only from an application that signs with certificates.
    alipayPayouts: alipay?.settings.ALIPAY_APP_CERT ? alipayPayouts(alipay.client) : undefined,
  };
}
