import {
  accountEvents,
  debtEvents,
  offerEvents,
  orderEvents,
  taskEvents,
  topUpEvents,
  withdrawalEvents,
} from '@tandian/contracts';
import { batched, subscribe, type Subscription } from '@tandian/events';
import { passOnDebt } from '../../application/debts/pass-on-debt';
import { closeWallets } from '../../application/holders/close-wallets';
import { recogniseReturned } from '../../application/holders/recognise-returned';
import { closeUnclearPayout } from '../../application/incidents/close-unclear-payout';
import type { WalletPorts } from '../../application/ports';
import { flagReversal } from '../../application/top-ups/flag-reversal';
import { resumePayouts } from '../../application/withdrawals/resume-payouts';
import { bookFundingReturn, bookSettlement, bookSlotRefund } from '../../domain/ledger/escrow';

export const walletSubscriptions = (ports: WalletPorts): Subscription[] => [
  subscribe('wallet.return-payment', orderEvents.paymentReturned, (event) =>
    ports.ledger.post(...bookFundingReturn(event)),
  ),
  batched(
    subscribe('wallet.settle-slot', taskEvents.completed, (event) =>
      ports.ledger.post(...bookSettlement(event)),
    ),
  ),
  subscribe('wallet.refund-slots', offerEvents.slotsReturned, (event) =>
    ports.ledger.post(...bookSlotRefund(event)),
  ),
  subscribe('wallet.flag-reversal', topUpEvents.reversed, flagReversal(ports)),
  subscribe('wallet.close-unclear-payout', withdrawalEvents.paid, closeUnclearPayout(ports)),
  subscribe('wallet.close-unclear-payout', withdrawalEvents.failed, closeUnclearPayout(ports)),
  subscribe('wallet.erase-person', accountEvents.deleted, closeWallets(ports)),
  subscribe('wallet.recognise-returned', accountEvents.returned, recogniseReturned(ports)),
  subscribe('wallet.pass-on-debt', debtEvents.incurred, passOnDebt(ports)),
  subscribe('wallet.resume-payouts', accountEvents.reinstated, resumePayouts(ports)),
  subscribe('wallet.resume-payouts', debtEvents.repaid, resumePayouts(ports)),
  subscribe('wallet.resume-payouts', debtEvents.writtenOff, resumePayouts(ports)),
];
