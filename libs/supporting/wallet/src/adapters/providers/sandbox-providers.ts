import { Money, type TopUpId } from '@tandian/kernel';
import type { Providers } from '../../application/gateways/providers';
import type { PayoutReport } from '../../domain/withdrawal/payout-report';
import type { WalletPlatform } from '../persistence/wallet-database';
import { sandboxStatements } from './sandbox-statements';

/** The Alipay accounts to which a transfer in the sandbox does not go through. */
const misadventures = new Map<string, PayoutReport>([
  [
    'refused@sandbox.example',
    { status: 'failed', reason: 'PERM_AML_NOT_REALNAME_REV', failure: 'payee_unverified' },
  ],
  ['unclear@sandbox.example', { status: 'unknown', error: 'Alipay answered SYSTEM_ERROR.' }],
]);

/** Plays a provider that has no memory of its own, and so always agrees with our records. */
export const sandboxProviders = (
  pageOf: (id: TopUpId) => string,
  platform: Pick<WalletPlatform, 'database' | 'region'>,
): Providers => ({
  payments: [
    {
      name: 'sandbox',
      acknowledgement: 'success',
      assertTakes: () => undefined,
      listReversedPayments: () => Promise.resolve([]),
      openCheckout: ({ id }) => Promise.resolve({ url: pageOf(id), reference: null }),
      read: () => Promise.resolve({ kind: 'irrelevant' }),
      ask: ({ id, status, amount }) =>
        Promise.resolve({
          provider: 'sandbox',
          topUpId: id,
          status,
          amount,
          toUs: true,
          reference: null,
        }),
    },
  ],
  statements: [sandboxStatements(platform)],
  alipayPayouts: {
    minimum: Money.of(1, platform.region.currency),
    send: ({ payee }) =>
      Promise.resolve(misadventures.get(payee.reveal().account) ?? { status: 'paid' }),
    ask: ({ status }) => Promise.resolve({ status: status === 'paid' ? 'paid' : 'not_found' }),
  },
});
