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
import type { WalletPorts } from '../../application/ports';
import { closeUnclearPayout } from '../../application/reactions/close-unclear-payout';
import { closeWallets } from '../../application/reactions/close-wallets';
import { flagReversal } from '../../application/reactions/flag-reversal';
import { refundSlots, returnPayment, settleSlot } from '../../application/reactions/move-escrow';
import { passOnDebt } from '../../application/reactions/pass-on-debt';
import { recogniseReturned } from '../../application/reactions/recognise-returned';
import { resumePayouts } from '../../application/reactions/resume-payouts';

export const walletSubscriptions = (ports: WalletPorts): Subscription[] => [
  subscribe('wallet.return-payment', orderEvents.paymentReturned, returnPayment(ports)),
  batched(subscribe('wallet.settle-slot', taskEvents.completed, settleSlot(ports))),
  subscribe('wallet.refund-slots', offerEvents.slotsReturned, refundSlots(ports)),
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
