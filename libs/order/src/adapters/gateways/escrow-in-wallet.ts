import type { WalletFacade } from '@tandian/contracts';
import type { Escrow } from '../../application/gateways/escrow';

export const escrowInWallet = (wallet: WalletFacade): Escrow => ({
  async deposit({ id, merchantId }, payment) {
    const { revision, amount } = await wallet.fundEscrow({ orderId: id, merchantId, ...payment });
    return { revision, amount };
  },
  async depositForEach(orderIds, merchantId, payment) {
    const { revision, amount } = await wallet.fundEscrows({ orderIds, merchantId, ...payment });
    return { revision, amount };
  },
});
