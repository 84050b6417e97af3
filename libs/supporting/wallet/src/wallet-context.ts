import { type Context, wire, type Wired } from '@tandian/context';
import type {
  AccountFacade,
  OrderFacade,
  SpendingFacade,
  TaskFacade,
  WalletFacade,
} from '@tandian/contracts';
import { indexStoredRecords } from '@tandian/search';
import { paymentFinders } from './adapters/facade/payment-finders';
import { spendingFacade } from './adapters/facade/spending-facade';
import { walletPersonalData } from './adapters/facade/wallet-personal-data';
import { withdrawalSignalSource } from './adapters/facade/withdrawal-signal-source';
import { holdersFromAccounts } from './adapters/gateways/holders-from-accounts';
import { tradeFromFacades } from './adapters/gateways/trade-from-facades';
import { escalateWithdrawals } from './adapters/jobs/escalate-withdrawals';
import { fingerprintPayees } from './adapters/jobs/fingerprint-payees';
import { nightlyStatements, statementSweep } from './adapters/jobs/provider-statements';
import { walletSweeps } from './adapters/jobs/wallet-sweeps';
import { writeStatements } from './adapters/jobs/write-statements';
import { sqlBookQueries } from './adapters/persistence/sql-book-queries';
import { sqlDebtRepository } from './adapters/persistence/sql-debt-repository';
import { sqlFormerHolderRepository } from './adapters/persistence/sql-former-holder-repository';
import { SqlIncidentRepository } from './adapters/persistence/sql-incident-repository';
import { sqlLedger } from './adapters/persistence/sql-ledger';
import { sqlOverviewQueries } from './adapters/persistence/sql-overview-queries';
import { sqlPayeeRepository } from './adapters/persistence/sql-payee-repository';
import { sqlPaymentQueries } from './adapters/persistence/sql-payment-queries';
import { SqlProviderStatementRepository } from './adapters/persistence/sql-provider-statement-repository';
import { sqlStatementLineStore } from './adapters/persistence/sql-statement-line-store';
import { sqlTopUpRepository } from './adapters/persistence/sql-top-up-repository';
import { sqlVoucherRepository } from './adapters/persistence/sql-voucher-repository';
import {
  SqlWithdrawalRepository,
  withdrawalSearch,
} from './adapters/persistence/sql-withdrawal-repository';
import type { WalletPlatform } from './adapters/persistence/wallet-database';
import {
  measureBooks,
  nightlyReconciliation,
  type Reconcile,
  reconcile,
} from './adapters/reconciliation/reconcile';
import { walletSubscriptions } from './adapters/subscribers/wallet-subscriptions';
import { followCredit } from './application/debts/follow-credit';
import { fundEscrow } from './application/escrow/fund-escrow';
import { fundEscrows } from './application/escrow/fund-escrows';
import { payoutMethodsOf, type Providers } from './application/gateways/providers';
import { forfeitBalance } from './application/holders/forfeit-balance';
import { bookIncident } from './application/incidents/book-incident';
import { resolveIncident } from './application/incidents/resolve-incident';
import type { WalletPorts } from './application/ports';
import { fetchStatementAgain } from './application/statements/fetch-statement-again';
import { chargeBackInSandbox } from './application/top-ups/charge-back-in-sandbox';
import { openCheckout } from './application/top-ups/open-checkout';
import { payInSandbox } from './application/top-ups/pay-in-sandbox';
import { receiveNotification } from './application/top-ups/receive-notification';
import { startTopUp } from './application/top-ups/start-top-up';
import { approveVoucher } from './application/vouchers/approve-voucher';
import { enterAdjustment } from './application/vouchers/enter-adjustment';
import { enterBankTransfer } from './application/vouchers/enter-bank-transfer';
import { enterWriteOff } from './application/vouchers/enter-write-off';
import { rejectVoucher } from './application/vouchers/reject-voucher';
import type { BookQueries, OverviewQueries, PaymentQueries } from './application/wallet-queries';
import { approveWithdrawal } from './application/withdrawals/approve-withdrawal';
import { approveWithdrawals } from './application/withdrawals/approve-withdrawals';
import { cancelWithdrawal } from './application/withdrawals/cancel-withdrawal';
import { changePayee } from './application/withdrawals/change-payee';
import { makePayoutBatch } from './application/withdrawals/make-payout-batch';
import { markBatchPaid } from './application/withdrawals/mark-batch-paid';
import { markWithdrawalFailed } from './application/withdrawals/mark-withdrawal-failed';
import { markWithdrawalPaid } from './application/withdrawals/mark-withdrawal-paid';
import { rejectWithdrawal } from './application/withdrawals/reject-withdrawal';
import { requestWithdrawal } from './application/withdrawals/request-withdrawal';
import { stopWithdrawal } from './application/withdrawals/stop-withdrawal';
import type { WalletRules } from './domain/wallet-rules';
import type { PayoutMethod } from './domain/withdrawal/payee';

const useCases = {
  startTopUp,
  openCheckout,
  receiveNotification,
  payInSandbox,
  chargeBackInSandbox,
  resolveIncident,
  bookIncident,
  fetchStatementAgain,
  forfeitBalance,
  requestWithdrawal,
  changePayee,
  cancelWithdrawal,
  approveWithdrawal,
  approveWithdrawals,
  rejectWithdrawal,
  stopWithdrawal,
  makePayoutBatch,
  markBatchPaid,
  markWithdrawalPaid,
  markWithdrawalFailed,
  enterBankTransfer,
  enterAdjustment,
  enterWriteOff,
  approveVoucher,
  rejectVoucher,
};

export type WalletUseCases = Wired<typeof useCases> &
  PaymentQueries &
  OverviewQueries &
  BookQueries & {
    readonly reconcile: Reconcile;
    readonly offered: {
      readonly paymentProviders: string[];
      readonly payoutMethods: PayoutMethod[];
    };
  };

export interface WalletNeighbours {
  readonly accounts: AccountFacade;
  /** Functions, because those contexts are made after this one. */
  readonly orders: () => OrderFacade;
  readonly tasks: () => TaskFacade;
  readonly providers: Providers;
  readonly payUrlOf: WalletPorts['payUrlOf'];
}

export function walletContext(
  platform: WalletPlatform,
  rules: WalletRules,
  { accounts, orders, tasks, providers, payUrlOf }: WalletNeighbours,
): Context<WalletUseCases, WalletFacade & SpendingFacade> {
  const { clock } = platform;
  const ledger = sqlLedger(platform, (credit) => followCredit(ports)(credit));
  const ports: WalletPorts = {
    ledger,
    debts: sqlDebtRepository(platform, ledger),
    formerHolders: sqlFormerHolderRepository(platform),
    topUps: sqlTopUpRepository(platform, ledger),
    incidents: new SqlIncidentRepository(platform),
    withdrawals: new SqlWithdrawalRepository(platform, ledger),
    payees: sqlPayeeRepository(platform),
    vouchers: sqlVoucherRepository(platform, ledger),
    statements: new SqlProviderStatementRepository(platform, ledger),
    statementLines: sqlStatementLineStore(platform),
    holders: holdersFromAccounts(accounts),
    trade: tradeFromFacades(orders, tasks),
    providers,
    payUrlOf,
    clock,
    rules,
  };
  const queries = {
    ...sqlPaymentQueries(platform, ports),
    ...sqlBookQueries(platform, ports),
    ...sqlOverviewQueries(platform, ports),
    reconcile: reconcile(platform, ports, orders, 'name'),
  };
  const offered = {
    paymentProviders: providers.payments.map(({ name }) => name),
    payoutMethods: payoutMethodsOf(providers),
  };
  measureBooks(platform);

  return {
    useCases: { ...wire(useCases, ports), ...queries, offered },
    facade: {
      fundEscrow: fundEscrow(ports),
      fundEscrows: fundEscrows(ports),
      ...spendingFacade(platform),
    },
    subscriptions: walletSubscriptions(ports),
    jobs: [
      ...walletSweeps(platform, ports),
      statementSweep(platform, ports),
      fingerprintPayees(platform),
    ],
    upgrades: [indexStoredRecords(platform.database, withdrawalSearch(platform.cipher))],
    finders: paymentFinders(platform),
    signals: { withdrawal: withdrawalSignalSource(platform, ports) },
    nightlyJobs: [
      nightlyReconciliation(platform, reconcile(platform, ports, orders, 'book')),
      // After the reconciliation, which books the refunds whose notifications were lost.
      nightlyStatements(platform, ports),
      writeStatements(platform),
      escalateWithdrawals(platform, rules),
    ],
    personalData: walletPersonalData(platform, queries, ports),
  };
}
