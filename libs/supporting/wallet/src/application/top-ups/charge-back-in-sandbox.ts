import { type Money, newId, refusal, type TopUpId, type Viewer } from '@tandian/kernel';
import { walletsOf } from '../../domain/ledger/ledger-account';
import { assertAboveZero } from '../../domain/wallet-rules';
import { type TopUpDto, toTopUpDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';
import { followReport, type ReportPorts } from './follow-report';

export interface ChargeBackInSandboxCommand {
  topUpId: TopUpId;
  by: Viewer;
  /** Left out, it is all that has not been taken back yet. */
  amount?: Money;
}

export const MoreThanPaid = refusal('more_than_paid', 'conflict', (left: Money) => ({
  en: `${left.format()} of this top-up is left to charge back.`,
  zh: `该笔充值可拒付的金额为 ${left.format()}。`,
}));

/** Plays the notification that the payer's bank has taken the money back. */
export const chargeBackInSandbox =
  (ports: ReportPorts & Pick<WalletPorts, 'payUrlOf'>) =>
  ({ topUpId, by, amount: named }: ChargeBackInSandboxCommand): Promise<TopUpDto> =>
    ports.ledger.whileLocked(walletsOf(by.accountId), async () => {
      const topUp = await ports.topUps.get(topUpId);
      topUp.assertMerchant(by);
      const { status, amount: paid } = topUp.state;
      const left = status === 'paid' ? paid.lessUpTo(topUp.takenBack) : paid.times(0);
      const amount = named ?? left;
      if (left.isZero() || left.isLessThan(amount)) throw MoreThanPaid(left);
      assertAboveZero(amount);
      const { state } = await followReport(ports, topUp, {
        provider: 'sandbox',
        topUpId,
        status: 'paid',
        amount: paid,
        toUs: true,
        reference: null,
        reversals: [{ reference: newId(), cause: 'chargeback', amount, undone: false }],
      });
      return toTopUpDto(state, 'merchant', ports.payUrlOf);
    });
