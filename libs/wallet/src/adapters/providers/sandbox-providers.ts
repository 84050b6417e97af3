import type { TopUpId } from '@tandian/kernel';
import type { Providers } from '../../application/gateways/providers';

/** Plays a provider that has no memory of its own, and so always agrees with our records. */
export const sandboxProviders = (pageOf: (id: TopUpId) => string): Providers => ({
  payments: [
    {
      name: 'sandbox',
      acknowledgement: 'success',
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
  alipayPayouts: {
    send: () => Promise.resolve({ status: 'paid' }),
    ask: ({ status }) => Promise.resolve({ status: status === 'paid' ? 'paid' : 'not_found' }),
  },
});
