import { idsWhere } from '@tandian/database';
import { type Job, type NightlyJob, sweep } from '@tandian/jobs';
import type { WalletPorts } from '../../application/ports';
import { checkStatement } from '../../application/statements/check-statement';
import { expectStatements } from '../../application/statements/expect-statements';
import type { WalletPlatform } from '../persistence/wallet-database';

/** A statement that is not ready in the night is left to the sweep, so the run does not fail for it. */
export const nightlyStatements = ({ region }: WalletPlatform, ports: WalletPorts): NightlyJob => ({
  name: 'wallet.provider-statements',
  async run(date) {
    const ids = await expectStatements(ports)({ date, currency: region.currency });
    for (const id of ids) await checkStatement(ports)(id);
    return { en: `Statements expected: ${ids.length}`, zh: `应有渠道账单 ${ids.length} 份` };
  },
});

/** The statements of a provider that is no longer configured wait until it is again. */
export const statementSweep = ({ database, clock }: WalletPlatform, ports: WalletPorts): Job =>
  sweep(
    'wallet.check-statements',
    (batch) =>
      idsWhere(
        database.client.providerStatement,
        {
          checkAt: { lte: clock.now() },
          provider: { in: ports.providers.statements.map(({ name }) => name) },
        },
        batch,
      ),
    checkStatement(ports),
  );
