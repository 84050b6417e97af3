import type { Money } from '@tandian/kernel';
import {
  bookFundingReturn,
  bookSettlement,
  bookSlotRefund,
  bookUnused,
  type Funding,
  type Settlement,
  type SlotRefund,
} from '../../domain/ledger/escrow';
import type { WalletPorts } from '../ports';

type Ports = Pick<WalletPorts, 'ledger'>;

/** Pays a completed task's reward to the influencer, and its fee to the platform. */
export const settleSlot =
  ({ ledger }: Ports) =>
  async ({ unused, ...settlement }: Settlement & { unused?: Money }): Promise<void> => {
    // At once, so that both join the same group of postings.
    await Promise.all([
      ledger.post(...bookSettlement(settlement)),
      unused && ledger.post(bookUnused(settlement, unused)),
    ]);
  };

export const refundSlots =
  ({ ledger }: Ports) =>
  (refund: SlotRefund): Promise<void> =>
    ledger.post(...bookSlotRefund(refund));

export const returnPayment =
  ({ ledger }: Ports) =>
  (funding: Funding): Promise<void> =>
    ledger.post(...bookFundingReturn(funding));
