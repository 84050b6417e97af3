import {
  bookFundingReturn,
  bookSettlement,
  bookSlotRefund,
  type Funding,
  type Settlement,
  type SlotRefund,
} from '../../domain/ledger/escrow';
import type { WalletPorts } from '../ports';

type Ports = Pick<WalletPorts, 'ledger'>;

/** Pays a completed task's reward to the influencer, and its fee to the platform. */
export const settleSlot =
  ({ ledger }: Ports) =>
  (settlement: Settlement): Promise<void> =>
    ledger.post(...bookSettlement(settlement));

export const refundSlots =
  ({ ledger }: Ports) =>
  (refund: SlotRefund): Promise<void> =>
    ledger.post(...bookSlotRefund(refund));

export const returnPayment =
  ({ ledger }: Ports) =>
  (funding: Funding): Promise<void> =>
    ledger.post(...bookFundingReturn(funding));
