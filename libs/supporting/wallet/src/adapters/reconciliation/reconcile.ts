import { financeEvents, type OrderFacade } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { toEventRecord } from '@tandian/events';
import type { NightlyJob } from '@tandian/jobs';
import { type BusinessDate, newId } from '@tandian/kernel';
import type { ReconciliationDto } from '../../application/dto/books-dto';
import type { WalletPorts } from '../../application/ports';
import { discrepanciesOf } from '../persistence/sql-book-queries';
import type { WalletPlatform } from '../persistence/wallet-database';
import { checkBooks } from './check-books';
import { checkProviders, type MissedReversals } from './check-providers';

export type Reconcile = (query: { businessDate?: BusinessDate }) => Promise<ReconciliationDto>;

export const reconcile =
  (
    platform: WalletPlatform,
    ports: WalletPorts,
    orders: () => OrderFacade,
    missed: MissedReversals,
  ): Reconcile =>
  async ({ businessDate }) => {
    const discrepancies = [
      ...(await checkBooks(platform, ports.rules, orders())),
      ...(businessDate ? await checkProviders(platform, ports, businessDate, missed) : []),
    ];
    return {
      balanced: discrepancies.length === 0,
      discrepancies,
      businessDate: businessDate ?? null,
      checkedAt: platform.clock.now(),
    };
  };

/** Keeps each night's result, for finance and the metrics. */
export const nightlyReconciliation = (
  { database, outbox }: WalletPlatform,
  run: Reconcile,
): NightlyJob => ({
  name: 'wallet.reconcile',
  async run(businessDate) {
    const { discrepancies, checkedAt } = await run({ businessDate });
    const count = discrepancies.length;
    await database.transaction(async () => {
      await database.client.reconciliation.upsert({
        where: { businessDate },
        create: { businessDate, discrepancies, checkedAt },
        update: { discrepancies, checkedAt },
      });
      if (count > 0)
        await outbox.append([
          toEventRecord(financeEvents.discrepanciesFound, newId(), { businessDate, count }),
        ]);
    });
    return count > 0
      ? { en: `${count} discrepancies`, zh: `发现 ${count} 处差异` }
      : { en: 'balanced', zh: '账目平衡' };
  },
});

export function measureBooks({ database, metrics }: WalletPlatform): void {
  const latest = (): Promise<Rows.Reconciliation | null> =>
    database.client.reconciliation.findFirst({ orderBy: { checkedAt: 'desc' } });
  metrics.gauge(
    'reconciliation_discrepancies',
    'Discrepancies that the latest nightly reconciliation found.',
    async () => {
      const row = await latest();
      return row ? discrepanciesOf(row).length : 0;
    },
  );
  metrics.gauge(
    'reconciliation_timestamp_seconds',
    'When the nightly reconciliation last ran.',
    async () => ((await latest())?.checkedAt.getTime() ?? 0) / 1000,
  );
  metrics.gauge('payment_incidents_open', 'Incidents that finance has yet to resolve.', () =>
    database.client.incident.count({ where: { status: 'open' } }),
  );
}
