import type { TopUpId } from '@tandian/kernel';
import { paymentProvider } from '../gateways/providers';
import type { WalletPorts } from '../ports';
import { followReport, type ReportPorts } from './follow-report';

export const pollTopUp =
  (ports: ReportPorts & Pick<WalletPorts, 'providers' | 'rules'>) =>
  async (id: TopUpId): Promise<void> => {
    // The next poll is set first, so that a provider that is down is not asked again at once.
    const topUp = await ports.topUps.update(id, (it) =>
      it.notePolled(ports.rules, ports.clock.now()),
    );
    const report = await paymentProvider(ports.providers, topUp.state.provider).ask(topUp.state);
    if (report) await followReport(ports, topUp, report);
    await ports.topUps.update(id, (it) => it.noteAnswered());
  };
