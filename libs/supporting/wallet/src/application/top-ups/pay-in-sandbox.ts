import type { TopUpId, Viewer } from '@tandian/kernel';
import { type TopUpDto, toTopUpDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';
import { followReport, type ReportPorts } from './follow-report';

export interface PayInSandboxCommand {
  topUpId: TopUpId;
  /** Absent on the payment page, which anyone who has its address may use. */
  by?: Viewer;
}

/** Plays the notification that a provider would send. */
export const payInSandbox =
  (ports: ReportPorts & Pick<WalletPorts, 'payUrlOf'>) =>
  async ({ topUpId, by }: PayInSandboxCommand): Promise<TopUpDto> => {
    const topUp = await ports.topUps.get(topUpId);
    if (by) topUp.assertMerchant(by);
    const report = {
      provider: 'sandbox',
      topUpId,
      status: 'paid',
      amount: topUp.state.amount,
      toUs: true,
      reference: null,
    } as const;
    return toTopUpDto((await followReport(ports, topUp, report)).state, 'merchant', ports.payUrlOf);
  };
