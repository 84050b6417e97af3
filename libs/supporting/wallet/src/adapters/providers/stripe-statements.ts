import {
  ProviderUnreachable,
  type StatementProvider,
  StatementRefused,
} from '../../application/gateways/statement-provider';
import type { StatementDay } from '../../domain/provider-statement/provider-statement';
import type { StatementLine } from '../../domain/provider-statement/statement-line';
import type { WalletPlatform } from '../persistence/wallet-database';
import { isStripeRefusal, stripeClient, type StripeSettings } from './stripe-client';
import { toStatementLine } from './stripe-statement-line';

/** Stripe has no days of its own, so its balance transactions are cut by the platform's. */
export function stripeStatements(
  settings: StripeSettings,
  { region, logger }: Pick<WalletPlatform, 'region' | 'logger'>,
): StatementProvider {
  const sdk = stripeClient(settings);

  async function* linesOf({ date, startsAt, endsAt }: StatementDay): AsyncGenerator<StatementLine> {
    try {
      const transactions = (await sdk()).balanceTransactions.list({
        created: { gte: startsAt.getTime() / 1000, lt: endsAt.getTime() / 1000 },
        expand: ['data.source'],
        limit: 100,
      });
      for await (const transaction of transactions) {
        const line = toStatementLine(transaction, region);
        if (line) yield line;
      }
    } catch (err) {
      logger.warn({ err, date }, 'Stripe gave no balance transactions');
      // Only the status: the message may quote part of the key.
      throw isStripeRefusal(err)
        ? StatementRefused(`HTTP ${err.statusCode}`)
        : ProviderUnreachable();
    }
  }

  return {
    name: 'stripe',
    timeZone: region.timeZone,
    // A charge's transaction may be made some time after the charge.
    readyAfterHours: 2,
    fetch: (day) => Promise.resolve(linesOf(day)),
  };
}
