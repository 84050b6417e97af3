import {
  allOf,
  given,
  newestFirst,
  Prisma,
  readCursor,
  type Rows,
  toPage,
} from '@tandian/database';
import { found, Money, type Viewer } from '@tandian/kernel';
import { matchingSealed, searchWords } from '@tandian/search';
import type { Cipher } from '@tandian/runtime';
import { z } from 'zod';
import { toIncidentDto, toTopUpDto, toVoucherDto } from '../../application/dto/payment-dto';
import { toWithdrawalDto } from '../../application/dto/withdrawal-dto';
import type { Holders } from '../../application/gateways/holders';
import type { WalletPorts } from '../../application/ports';
import type { PaymentQueries } from '../../application/wallet-queries';
import {
  findHolds,
  type HoldPorts,
  showWithdrawal,
} from '../../application/withdrawals/payout-holds';
import { topUpLifeCycle } from '../../domain/top-up/top-up';
import { batchSubject } from '../../domain/withdrawal/payout-batch';
import { isUnpaid, withdrawalLifeCycle } from '../../domain/withdrawal/withdrawal-life-cycle';
import type { BatchId } from '../../domain/withdrawal/withdrawal-state';
import { toIncidentState } from './sql-incident-repository';
import { toTopUpState } from './sql-top-up-repository';
import { toVoucherState } from './sql-voucher-repository';
import { toWithdrawalState } from './sql-withdrawal-repository';
import type { WalletPlatform } from './wallet-database';

const topUpsSeenBy = ({ party, accountId }: Viewer): Prisma.TopUpWhereInput =>
  party === 'staff' ? {} : { merchantId: accountId };
const withdrawalsSeenBy = ({ party, accountId }: Viewer): Prisma.WithdrawalWhereInput =>
  party === 'staff' ? {} : { accountId, role: party };

/** Each word is in the payee's name or bank. For staff, it may also be one that finds the account. */
const withdrawalsMatching = (
  cipher: Cipher,
  holders: Holders,
  { party }: Viewer,
  search: string | undefined,
): Promise<Prisma.WithdrawalWhereInput[]> =>
  Promise.all(
    searchWords(search).map(async (word) => ({
      OR: [
        matchingSealed(cipher, word),
        { accountId: { in: party === 'staff' ? await holders.findIdsByWord(word.typed) : [] } },
      ],
    })),
  );

export const sqlPaymentQueries = (
  { database, cipher, region }: WalletPlatform,
  { payUrlOf, ...ports }: HoldPorts & Pick<WalletPorts, 'payUrlOf'>,
): PaymentQueries => ({
  async getTopUp({ by, topUpId }) {
    const row = await database.client.topUp.findFirst({
      where: { id: topUpId, ...topUpsSeenBy(by) },
    });
    return toTopUpDto(toTopUpState(found(row, topUpLifeCycle.subject)), by.party, payUrlOf);
  },

  async getPayment({ topUpId }) {
    const row = await database.client.topUp.findUnique({ where: { id: topUpId } });
    const { status, amount } = toTopUpState(found(row, topUpLifeCycle.subject));
    return { status, amount };
  },

  listTopUps: ({ by, status, merchantId, ...request }) =>
    newestFirst(
      request,
      database.client.topUp,
      { ...given({ status, merchantId }), ...topUpsSeenBy(by) },
      (row: Rows.TopUp) => toTopUpDto(toTopUpState(row), by.party, payUrlOf),
    ),

  async getWithdrawal({ by, withdrawalId }) {
    const row = await database.client.withdrawal.findFirst({
      where: { id: withdrawalId, ...withdrawalsSeenBy(by) },
    });
    return showWithdrawal(
      ports,
      toWithdrawalState(cipher, found(row, withdrawalLifeCycle.subject)),
      by.party,
    );
  },

  async listWithdrawals({ by, status, accountId, batchId, q, ...request }) {
    const { data, nextCursor } = await newestFirst(
      request,
      database.client.withdrawal,
      {
        ...given({ status, accountId, batchId }),
        ...withdrawalsSeenBy(by),
        AND: await withdrawalsMatching(cipher, ports.holders, by, q),
      },
      (row: Rows.Withdrawal) => toWithdrawalState(cipher, row),
    );
    const holdOn = await findHolds(
      ports,
      data.filter(isUnpaid).map((it) => it.accountId),
    );
    const now = ports.clock.now();
    return {
      data: data.map((it) => toWithdrawalDto(it, by.party, holdOn(it.accountId), ports.rules, now)),
      nextCursor,
    };
  },

  async listPayoutBatches(request) {
    const before = readCursor(request, z.uuid());
    const rows = await database.query<
      { id: BatchId; lines: number; openLines: number; total: bigint }[]
    >`
      SELECT batch_id AS id, count(*)::int AS lines, sum(amount)::bigint AS total,
        (count(*) FILTER (WHERE status = 'sent'))::int AS "openLines"
      FROM wallet.withdrawal WHERE batch_id IS NOT NULL AND ${allOf(before && Prisma.sql`batch_id < ${before}::uuid`)}
      GROUP BY batch_id ORDER BY batch_id DESC LIMIT ${request.limit + 1}`;
    return toPage(
      rows,
      request,
      ({ id }) => id,
      (batch) => ({
        ...batch,
        status: batch.openLines > 0 ? 'open' : 'settled',
        total: Money.of(batch.total, region.currency),
      }),
    );
  },

  async listPayoutLines({ batchId }) {
    const rows = await database.client.withdrawal.findMany({
      where: { batchId },
      orderBy: { id: 'asc' },
    });
    found(rows[0], batchSubject);
    // A file that is fetched again must not pay a settled or returned line a second time.
    const open = rows.map((row) => toWithdrawalState(cipher, row)).filter(isUnpaid);
    const holdOn = await findHolds(
      ports,
      open.map(({ accountId }) => accountId),
    );
    return open
      .filter(({ accountId }) => !holdOn(accountId))
      .map(({ id, amount, payee }) => ({ id, amount, ...payee.reveal() }));
  },

  listIncidents: ({ status, ...request }) =>
    newestFirst(request, database.client.incident, given({ status }), (row: Rows.Incident) =>
      toIncidentDto(toIncidentState(row, region.currency)),
    ),

  listVouchers: ({ by, status, kind, ...request }) =>
    newestFirst(request, database.client.voucher, given({ status, kind }), (row: Rows.Voucher) =>
      toVoucherDto(toVoucherState(row), by),
    ),
});
