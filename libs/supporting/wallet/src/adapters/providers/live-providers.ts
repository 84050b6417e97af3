import type { ProviderSettings } from '@tandian/settings';
import type { Providers } from '../../application/gateways/providers';
import type { WalletPlatform } from '../persistence/wallet-database';
import { alipayClient } from './alipay-client';
import { alipayPayments, type ProviderUrls } from './alipay-payments';
import { alipayPayouts } from './alipay-payouts';
import { alipayStatements } from './alipay-statements';
import { stripePayments } from './stripe-payments';
import { stripeStatements } from './stripe-statements';

export function liveProviders(
  { alipay: settings, stripe }: ProviderSettings,
  urls: ProviderUrls,
  platform: Pick<WalletPlatform, 'region' | 'logger'>,
): Providers {
  const alipay = settings && { settings, client: alipayClient(settings) };
  return {
    payments: [
      alipay && alipayPayments(alipay.client, alipay.settings, urls, platform.region),
      stripe && stripePayments(stripe, urls, platform),
    ].filter((provider) => provider !== undefined),
    statements: [
      alipay && alipayStatements(alipay.client, platform),
      stripe && stripeStatements(stripe, platform),
    ].filter((provider) => provider !== undefined),
    // Alipay takes a transfer only from an application that signs with certificates.
    alipayPayouts: alipay?.settings.ALIPAY_APP_CERT
      ? alipayPayouts(alipay.client, alipay.settings, platform.region)
      : undefined,
  };
}
