import {
  allOf,
  during,
  given,
  newestFirst,
  Prisma,
  readCursor,
  type Rows,
  startOfDay,
  toPage,
} from '@tandian/database';
import { type AccountId, type BusinessDate, Money, shiftDate } from '@tandian/kernel';
import { z } from 'zod';
import { type Discrepancy, discrepancyDto, type EntryDto } from '../../application/dto/books-dto';
import { toProviderStatementDto } from '../../application/dto/provider-statement-dto';
import type { WalletPorts } from '../../application/ports';
import type { BookQueries } from '../../application/wallet-queries';
import { walletOf } from '../../domain/ledger/ledger-account';
import { pendingOf } from '../../domain/unpaid-reward';
import { openKeptName } from './sql-former-holder-repository';
import { openPayee } from './sql-payee-repository';
import { toProviderStatementState } from './sql-provider-statement-repository';
import { findUnpaidRewards } from './sql-unpaid-rewards';
import type { WalletPlatform } from './wallet-database';

type EntryRow = Omit<EntryDto, 'id' | 'amount' | 'balance' | 'orderTitle' | 'storeName'> & {
  id: bigint;
  amount: bigint;
  balance: bigint | null;
};

export function sqlBookQueries(
  { database, cipher, region: { currency, timeZone } }: WalletPlatform,
  { payees, debts, trade, clock }: Pick<WalletPorts, 'payees' | 'debts' | 'trade' | 'clock'>,
): BookQueries {
  const money = (amount: bigint): Money => Money.of(amount, currency);
  const signed = (amount: bigint): EntryDto['amount'] => ({ amount: Number(amount), currency });
  const within = (firstDay: BusinessDate, length: string): Prisma.Sql =>
    during(Prisma.sql`entry.posted_at`, firstDay, length, timeZone);

  return {
    async getWallet(holder) {
      const rewards =
        holder.role === 'influencer'
          ? await findUnpaidRewards(database, { trade, clock }, holder.accountId)
          : [];
      const [{ available, held }] = await database.query<[{ available: bigint; held: bigint }]>`
        SELECT coalesce(sum(amount) FILTER (WHERE kind = 'wallet'), 0)::bigint AS available,
          coalesce(sum(amount) FILTER (WHERE kind <> 'wallet'), 0)::bigint AS held
        FROM wallet.balance WHERE owner_id = ${holder.accountId}::uuid AND owner_role = ${holder.role} AND amount > 0`;
      const payee = await payees.find(holder.accountId);
      const { owed } = (await debts.of(holder.accountId)).state;
      return {
        available: money(available),
        held: money(held),
        owed,
        pending: pendingOf(rewards, currency),
        payee: payee?.masked() ?? null,
      };
    },

    async listEntries({ month, ...request }) {
      const account = 'holder' in request ? walletOf(request.holder).name : request.account;
      const before = readCursor(request, z.string().regex(/^\d{1,18}$/));
      const matching = allOf(
        account && Prisma.sql`account = ${account}`,
        month && within(`${month}-01`, '1 month'),
        before && Prisma.sql`entry.id < ${before}::bigint`,
      );
      const rows = await database.query<EntryRow[]>`
        SELECT entry.id, account, kind, amount, balance_after AS balance, order_id AS "orderId",
          task_id AS "taskId", source_id AS "sourceId", entry.posted_at AS "postedAt"
        FROM wallet.entry JOIN wallet.posting ON posting.id = posting_id
        WHERE ${matching} ORDER BY entry.id DESC LIMIT ${request.limit + 1}`;
      const nameOf = await trade.namesOf(rows.map(({ orderId }) => orderId));
      return toPage(
        rows,
        request,
        ({ id }) => String(id),
        (row) => ({
          ...row,
          ...nameOf(row.orderId),
          id: String(row.id),
          amount: signed(row.amount),
          balance: row.balance === null ? null : money(row.balance),
        }),
      );
    },

    async listStatements({ holder, ...request }) {
      const before = readCursor(request, z.string().regex(/^\d{4}-\d\d$/));
      const rows = await database.client.statement.findMany({
        where: { account: walletOf(holder).name, ...(before && { month: { lt: before } }) },
        orderBy: { month: 'desc' },
        take: request.limit + 1,
      });
      return toPage(
        rows,
        request,
        ({ month }) => month,
        ({ month, through, opening, credits, debits }) => ({
          month,
          through,
          opening: money(opening),
          credits: money(credits),
          debits: money(debits),
          closing: money(opening + credits - debits),
        }),
      );
    },

    async listDebts(request) {
      const before = readCursor(request, z.uuid());
      const rows = await database.query<(Rows.Debt & { held: bigint })[]>`
        SELECT id, owed, written_off AS "writtenOff",
          (SELECT coalesce(sum(amount), 0)::bigint FROM wallet.balance WHERE owner_id = debt.id AND amount > 0) AS held
        FROM wallet.debt WHERE owed > 0 AND ${allOf(before && Prisma.sql`id < ${before}::uuid`)}
        ORDER BY id DESC LIMIT ${request.limit + 1}`;
      return toPage(
        rows,
        request,
        ({ id }) => id,
        ({ id, owed, writtenOff, held }) => ({
          accountId: id as AccountId,
          owed: money(owed),
          writtenOff: money(writtenOff),
          held: money(held),
        }),
      );
    },

    async getTrialBalance({ through }) {
      const rows = await database.snapshot(
        () => database.query<{ account: string; debits: bigint; credits: bigint }[]>`
        SELECT regexp_replace(account, ':[0-9a-f-]{36}$', '') AS account,
          coalesce(-sum(amount) FILTER (WHERE amount < 0), 0)::bigint AS debits,
          coalesce(sum(amount) FILTER (WHERE amount > 0), 0)::bigint AS credits
        FROM wallet.entry WHERE ${allOf(through && Prisma.sql`posted_at < ${startOfDay(shiftDate(through, 1), timeZone)}`)}
        GROUP BY 1 ORDER BY 1`,
      );
      return {
        lines: rows.map(({ account, debits, credits }) => ({
          account,
          debits: money(debits),
          credits: money(credits),
          balance: signed(credits - debits),
        })),
        total: signed(rows.reduce((sum, { debits, credits }) => sum + credits - debits, 0n)),
      };
    },

    async listIncome({ year, quarter, ...request }) {
      const after = readCursor(request, z.uuid());
      const firstDay = `${year}-${String(quarter * 3 - 2).padStart(2, '0')}-01`;
      const rows = await database.query<
        {
          id: AccountId;
          rewards: number;
          income: bigint;
          details: string | null;
          keptName: string | null;
        }[]
      >`
        SELECT owner_id AS id, rewards, income, details, former_holder.name AS "keptName"
        FROM wallet.balance CROSS JOIN LATERAL (
          SELECT count(*)::int AS rewards, sum(entry.amount)::bigint AS income
          FROM wallet.entry JOIN wallet.posting ON posting.id = posting_id
          WHERE account = balance.id AND posting.kind = 'slot_settlement' AND ${within(firstDay, '3 months')}
        ) AS earned LEFT JOIN wallet.payee ON payee.id = owner_id
        LEFT JOIN wallet.former_holder ON former_holder.id = owner_id
        WHERE balance.id > ${`wallet:influencer:${after ?? ''}`} AND kind = 'wallet' AND owner_role = 'influencer' AND rewards > 0
        ORDER BY balance.id LIMIT ${request.limit + 1}`;
      return toPage(
        rows,
        request,
        ({ id }) => id,
        ({ id, rewards, income, details, keptName }) => ({
          influencerId: id,
          payeeName: details
            ? openPayee(cipher, id, details).reveal().name
            : keptName && openKeptName(cipher, id, keptName),
          completedTasks: rewards,
          income: money(income),
        }),
      );
    },

    listProviderStatements: ({ status, ...request }) =>
      newestFirst(
        request,
        database.client.providerStatement,
        given({ status }),
        (row: Rows.ProviderStatement) => toProviderStatementDto(toProviderStatementState(row)),
      ),

    async listReconciliations(request) {
      const before = readCursor(request, z.iso.date());
      const rows = await database.client.reconciliation.findMany({
        where: before ? { businessDate: { lt: before } } : {},
        orderBy: { businessDate: 'desc' },
        take: request.limit + 1,
      });
      return toPage(
        rows,
        request,
        ({ businessDate }) => businessDate,
        (row) => {
          const discrepancies = discrepanciesOf(row);
          return { ...row, discrepancies, balanced: discrepancies.length === 0 };
        },
      );
    },
  };
}

export const discrepanciesOf = (row: Rows.Reconciliation): Discrepancy[] =>
  z.array(discrepancyDto).parse(row.discrepancies);
