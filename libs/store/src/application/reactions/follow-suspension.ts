import type { AccountId } from '@tandian/kernel';
import type { StorePorts } from '../ports';

/** A suspended merchant neither gains a store nor moves one out of reach. */
export const callOffTransfersOfMerchant =
  ({ transfers }: Pick<StorePorts, 'transfers'>) =>
  async (
    { accountId }: { accountId: AccountId },
    { occurredAt }: { occurredAt: Date },
  ): Promise<void> => {
    await transfers.updateEach(await transfers.findIds({ accountId }), (it) =>
      it.callOffIfOfferedBy(occurredAt),
    );
  };
