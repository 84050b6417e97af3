import type { BusinessDate, Money, TopUpId } from '@tandian/kernel';
import { allOf, type Batch, during, inBatches, Prisma } from '@tandian/platform';
import type { Discrepancy } from '../../application/dto/books-dto';
import { paymentProvider } from '../../application/gateways/providers';
import type { WalletPorts } from '../../application/ports';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import type { WalletPlatform } from '../persistence/wallet-database';

type Ports = Pick<WalletPorts, 'topUps' | 'withdrawals' | 'providers'>;

/** What the books say and what the provider says, in the same words. */
type Comparison = [expected: string, actual: string];

async function compareTopUp({ topUps, providers }: Ports, id: TopUpId): Promise<Comparison> {
  const { state } = await topUps.get(id);
  const { status, amount } = state;
  const report = await paymentProvider(providers, state.provider).ask(state);
  const say = (paid: Money | false): string => (paid ? `${paid.toString()} paid` : 'not paid');
  return [
    say(status === 'paid' && amount),
    say(report?.status === 'paid' && report.toUs && report.amount),
  ];
}

async function comparePayout(
  { withdrawals, providers }: Ports,
  id: WithdrawalId,
): Promise<Comparison> {
  const { state } = await withdrawals.get(id);
  const report = await providers.alipayPayouts?.ask(state);
  if (!report || report.status === 'unknown') throw new Error('no answer');
  const say = (status: string): string => (status === 'paid' ? 'paid' : 'not paid');
  return [say(state.status), say(report.status)];
}

/** Asks the providers about each top-up and Alipay payout of one business date. */
export async function checkProviders(
  { database, region, logger }: WalletPlatform,
  ports: Ports,
  date: BusinessDate,
): Promise<Discrepancy[]> {
  const discrepancies: Discrepancy[] = [];
  const onDate = (column: string): Prisma.Sql =>
    during(Prisma.raw(column), date, '1 day', region.timeZone);

  async function check<Id extends string>(
    source: Prisma.Sql,
    compare: (ports: Ports, id: Id) => Promise<Comparison>,
  ): Promise<void> {
    const find = async ({ after, limit }: Batch): Promise<Id[]> => {
      const rows = await database.query<{ id: Id }[]>`
        SELECT id FROM ${source} AND ${allOf(after && Prisma.sql`id > ${after}::uuid`)} ORDER BY id LIMIT ${limit}`;
      return rows.map(({ id }) => id);
    };
    for await (const ids of inBatches(find)) {
      for (const subject of ids) {
        try {
          const [expected, actual] = await compare(ports, subject);
          if (expected !== actual)
            discrepancies.push({ kind: 'provider_mismatch', subject, expected, actual });
        } catch (err) {
          // Unchecked is not the same as agreed. Asking a provider that is down about the rest is no use.
          logger.warn({ err, subject }, 'could not ask the provider');
          discrepancies.push({
            kind: 'provider_unreachable',
            subject,
            expected: 'an answer',
            actual: 'none; this and later records are unchecked',
          });
          return;
        }
      }
    }
  }

  await check(
    Prisma.sql`wallet.top_up WHERE (${onDate('created_at')} OR ${onDate('paid_at')})`,
    compareTopUp,
  );
  await check(
    Prisma.sql`wallet.withdrawal WHERE method = 'alipay' AND status IN ('paid', 'failed') AND (${onDate('created_at')} OR ${onDate('paid_at')})`,
    comparePayout,
  );
  return discrepancies;
}
