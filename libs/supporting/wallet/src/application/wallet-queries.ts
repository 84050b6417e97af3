import type { AccountId, BusinessDate, Page, PageRequest, TopUpId, Viewer } from '@tandian/kernel';
import type { Holder } from '../domain/ledger/ledger-account';
import type { TopUpStatus } from '../domain/top-up/top-up';
import type { VoucherStatus } from '../domain/voucher/voucher';
import type {
  BatchId,
  WithdrawalId,
  WithdrawalStatus,
} from '../domain/withdrawal/withdrawal-state';
import type {
  DebtDto,
  EntryDto,
  IncomeDto,
  ReconciliationDto,
  StatementDto,
  TrialBalanceDto,
  WalletDto,
} from './dto/books-dto';
import type { MoneyOverviewDto } from './dto/money-overview-dto';
import type { IncidentDto, TopUpDto, VoucherDto } from './dto/payment-dto';
import type { ProviderStatementDto } from './dto/provider-statement-dto';
import type { PayoutBatchDto, PayoutLine, WithdrawalDto } from './dto/withdrawal-dto';
import type { WithdrawalTotalsDto } from './dto/withdrawal-outcomes-dto';

export interface PaymentQueries {
  getTopUp(query: { by: Viewer; topUpId: TopUpId }): Promise<TopUpDto>;
  /** As much as a payer's browser may know. */
  getPayment(query: { topUpId: TopUpId }): Promise<Pick<TopUpDto, 'status' | 'amount'>>;
  listTopUps(
    query: PageRequest & { by: Viewer; status?: TopUpStatus; merchantId?: AccountId },
  ): Promise<Page<TopUpDto>>;
  getWithdrawal(query: { by: Viewer; withdrawalId: WithdrawalId }): Promise<WithdrawalDto>;
  listWithdrawals(
    query: PageRequest & {
      by: Viewer;
      status?: WithdrawalStatus;
      q?: string;
      accountId?: AccountId;
      batchId?: BatchId;
    },
  ): Promise<Page<WithdrawalDto>>;
  listPayoutBatches(query: PageRequest): Promise<Page<PayoutBatchDto>>;
  /** The lines that the bank is to pay: those that are neither marked nor on hold. */
  listPayoutLines(query: { batchId: BatchId }): Promise<PayoutLine[]>;
  listIncidents(
    query: PageRequest & { status?: IncidentDto['status'] },
  ): Promise<Page<IncidentDto>>;
  listVouchers(
    query: PageRequest & { by: Viewer; status?: VoucherStatus; kind?: VoucherDto['kind'] },
  ): Promise<Page<VoucherDto>>;
}

export interface BookQueries {
  getWallet(holder: Holder): Promise<WalletDto>;
  /** Newest first. `month` is `YYYY-MM` in the platform's time zone. */
  listEntries(
    query: PageRequest & { month?: string } & ({ holder: Holder } | { account?: string }),
  ): Promise<Page<EntryDto>>;
  listStatements(query: PageRequest & { holder: Holder }): Promise<Page<StatementDto>>;
  /** Those of which something is still owed. */
  listDebts(query: PageRequest): Promise<Page<DebtDto>>;
  getTrialBalance(query: { through?: BusinessDate }): Promise<TrialBalanceDto>;
  listIncome(query: PageRequest & { year: number; quarter: number }): Promise<Page<IncomeDto>>;
  listReconciliations(query: PageRequest): Promise<Page<ReconciliationDto>>;
  listProviderStatements(
    query: PageRequest & { status?: ProviderStatementDto['status'] },
  ): Promise<Page<ProviderStatementDto>>;
}

export interface OverviewQueries {
  /** Everywhere that an account's money is now, in both of its roles. */
  getMoneyOverview(query: { accountId: AccountId }): Promise<MoneyOverviewDto>;
  getWithdrawalTotals(): Promise<WithdrawalTotalsDto>;
}
