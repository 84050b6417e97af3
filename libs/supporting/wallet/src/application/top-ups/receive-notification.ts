import { found, refusal } from '@tandian/kernel';
import { type Finding, Incident } from '../../domain/incident/incident';
import { topUpLifeCycle } from '../../domain/top-up/top-up';
import { paymentProvider, type RawNotification } from '../gateways/providers';
import type { WalletPorts } from '../ports';
import { followReport, type ReportPorts } from './follow-report';

export interface ReceiveNotificationCommand extends RawNotification {
  provider: string;
}

export const BadSignature = refusal('bad_signature', 'malformed', () => ({
  en: "The notification's signature is wrong.",
  zh: '通知签名无效。',
}));

/** Answers with the provider's acknowledgement. A refusal makes the provider send it again later. */
export const receiveNotification =
  (ports: ReportPorts & Pick<WalletPorts, 'providers'>) =>
  async ({ provider: name, ...raw }: ReceiveNotificationCommand): Promise<string> => {
    const { topUps, incidents, providers, clock } = ports;
    const flag = (finding: Finding): Promise<void> =>
      incidents.addIfAbsent(Incident.raise(finding, clock.now()));
    const provider = paymentProvider(providers, name);
    const notification = await provider.read(raw);

    if (notification.kind === 'forged') {
      // Anyone can send these, so they are flagged once an hour and none of their text is kept.
      const about = clock.now().toISOString().slice(0, 13);
      await flag({
        kind: 'bad_signature',
        provider: name,
        detail: 'a notification had a wrong signature',
        detailZh: '有一条支付通知的签名不正确',
        about,
      });
      throw BadSignature();
    }
    if (notification.kind === 'report') {
      const { topUpId, amount } = notification.report;
      const topUp = await topUps.find(topUpId);
      if (!topUp)
        await flag({
          kind: 'unknown_top_up',
          provider: name,
          topUpId,
          detail: `${amount.toString()} reported`,
          detailZh: `渠道通知的金额为 ${amount.toString()}`,
          about: topUpId,
        });
      await followReport(ports, found(topUp, topUpLifeCycle.subject), notification.report);
    }
    return provider.acknowledgement;
  };
