import { allOf, type Batch, during, listOf, Prisma, startOfDay } from '@tandian/database';
import { inBatches } from '@tandian/jobs';
import { addDays, type BusinessDate, type Money, shiftDate, type TopUpId } from '@tandian/kernel';
import type { Discrepancy } from '../../application/dto/books-dto';
import { paymentProvider } from '../../application/gateways/providers';
import type { WalletPorts } from '../../application/ports';
import { followReport, type ReportPorts } from '../../application/top-ups/follow-report';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WalletPlatform } from '../persistence/wallet-database';

type Ports = ReportPorts & Pick<WalletPorts, 'withdrawals' | 'providers' | 'rules'>;

/** Whether a refund or chargeback that only the provider knows of is booked, or merely named. */
export type MissedReversals = 'book' | 'name';

/** What the books say and what the provider says, in the same words. */
type Comparison = Omit<Discrepancy, 'subject'>;

async function compareTopUp(
  ports: Ports,
  id: TopUpId,
  missed: MissedReversals,
): Promise<Comparison> {
  let topUp = await ports.topUps.get(id);
  const { status, amount, provider } = topUp.state;
  const report = await paymentProvider(ports.providers, provider).ask(topUp.state);
  const say = (paid: Money | false): string => (paid ? `${paid.toString()} paid` : 'not paid');
  const expected = say(status === 'paid' && amount);
  const actual = say(report?.status === 'paid' && report.toUs && report.amount);
  if (expected !== actual || !report || status !== 'paid')
    return { kind: 'provider_mismatch', expected, actual };

  if (missed === 'book') topUp = await followReport(ports, topUp, report);
  return {
    kind: 'refund_not_booked',
    expected: `${topUp.takenBack.toString()} taken back`,
    actual: `${topUp.takenBackAccordingTo(report).toString()} taken back`,
  };
}

async function comparePayout(
  { withdrawals, providers }: Ports,
  id: WithdrawalId,
): Promise<Comparison> {
  const { state } = await withdrawals.get(id);
  const report = await providers.alipayPayouts?.ask(state);
  if (!report || report.status === 'unknown') throw new Error('no answer');
  const say = (status: string): string => (status === 'paid' ? 'paid' : 'not paid');
  return { kind: 'provider_mismatch', expected: say(state.status), actual: say(report.status) };
}

/** Asks the providers about each top-up and Alipay payout of one business date, and about recent refunds. */
export async function checkProviders(
  { database, region, logger }: WalletPlatform,
  ports: Ports,
  date: BusinessDate,
  missed: MissedReversals,
): Promise<Discrepancy[]> {
  const discrepancies: Discrepancy[] = [];
  const onDate = (column: string): Prisma.Sql =>
    during(Prisma.raw(column), date, '1 day', region.timeZone);

  /** Unchecked is not the same as agreed. */
  function noteUnreachable(err: unknown, subject: string): void {
    logger.warn({ err, subject }, 'could not ask the provider');
    discrepancies.push({
      kind: 'provider_unreachable',
      subject,
      expected: 'an answer',
      actual: 'none; this and later records are unchecked',
    });
  }

  async function check<Id extends string>(
    source: Prisma.Sql,
    compare: (ports: Ports, id: Id, missed: MissedReversals) => Promise<Comparison>,
  ): Promise<void> {
    const find = async ({ after, limit }: Batch): Promise<Id[]> => {
      const rows = await database.query<{ id: Id }[]>`
        SELECT id FROM ${source} AND ${allOf(after && Prisma.sql`id > ${after}::uuid`)} ORDER BY id LIMIT ${limit}`;
      return rows.map(({ id }) => id);
    };
    for await (const ids of inBatches(find)) {
      for (const subject of ids) {
        try {
          const comparison = await compare(ports, subject, missed);
          if (comparison.expected !== comparison.actual)
            discrepancies.push({ ...comparison, subject });
        } catch (err) {
          // Asking a provider that is down about the rest is no use.
          noteUnreachable(err, subject);
          return;
        }
      }
    }
  }

  const ofTheDay = Prisma.sql`(${onDate('created_at')} OR ${onDate('paid_at')})`;
  await check(Prisma.sql`wallet.top_up WHERE ${ofTheDay}`, compareTopUp);

  // By then the date is over in every time zone.
  const until = addDays(new Date(date), 2);
  const watchedSince = startOfDay(shiftDate(date, -ports.rules.refundWatchDays), region.timeZone);
  for (const provider of ports.providers.payments) {
    try {
      const references = await provider.listReversedPayments(until);
      // Without the provider's list, every top-up that is still watched has to be asked about.
      const listed = references && Prisma.sql`reference = ANY(${listOf(references, 'text')})`;
      await check(
        Prisma.sql`wallet.top_up WHERE provider = ${provider.name} AND paid_at >= ${watchedSince} AND NOT ${ofTheDay} AND ${allOf(listed)}`,
        compareTopUp,
      );
    } catch (err) {
      noteUnreachable(err, provider.name);
    }
  }

  await check(
    Prisma.sql`wallet.withdrawal WHERE method = 'alipay' AND status IN ('paid', 'failed') AND ${ofTheDay}`,
    comparePayout,
  );
  return discrepancies;
}
