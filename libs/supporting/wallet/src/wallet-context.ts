import { type Context, wire, type Wired } from '@tandian/context';
import {
  accountEvents,
  type AccountFacade,
  debtEvents,
  offerEvents,
  orderEvents,
  type OrderFacade,
  taskEvents,
  topUpEvents,
  type WalletFacade,
  withdrawalEvents,
} from '@tandian/contracts';
import { idsWhere } from '@tandian/database';
import { batched, subscribe } from '@tandian/events';
import { sweep } from '@tandian/jobs';
import { walletPersonalData } from './adapters/facade/wallet-personal-data';
import { holdersFromAccounts } from './adapters/gateways/holders-from-accounts';
import { writeStatements } from './adapters/jobs/write-statements';
import { sqlBookQueries } from './adapters/persistence/sql-book-queries';
import { sqlDebtRepository } from './adapters/persistence/sql-debt-repository';
import { sqlFormerHolderRepository } from './adapters/persistence/sql-former-holder-repository';
import { SqlIncidentRepository } from './adapters/persistence/sql-incident-repository';
import { sqlLedger } from './adapters/persistence/sql-ledger';
import { sqlPayeeRepository } from './adapters/persistence/sql-payee-repository';
import { sqlPaymentQueries } from './adapters/persistence/sql-payment-queries';
import { sqlTopUpRepository } from './adapters/persistence/sql-top-up-repository';
import { sqlVoucherRepository } from './adapters/persistence/sql-voucher-repository';
import { SqlWithdrawalRepository } from './adapters/persistence/sql-withdrawal-repository';
import type { WalletPlatform } from './adapters/persistence/wallet-database';
import {
  measureBooks,
  nightlyReconciliation,
  type Reconcile,
  reconcile,
} from './adapters/reconciliation/reconcile';
import { followCredit } from './application/debts/follow-credit';
import { passOnDebt } from './application/debts/pass-on-debt';
import { fundEscrow } from './application/escrow/fund-escrow';
import { payoutMethodsOf, type Providers } from './application/gateways/providers';
import { closeWallets } from './application/holders/close-wallets';
import { forfeitBalance } from './application/holders/forfeit-balance';
import { forgetName } from './application/holders/forget-name';
import { recogniseReturned } from './application/holders/recognise-returned';
import { bookIncident } from './application/incidents/book-incident';
import { closeUnclearPayout } from './application/incidents/close-unclear-payout';
import { resolveIncident } from './application/incidents/resolve-incident';
import type { WalletPorts } from './application/ports';
import { chargeBackInSandbox } from './application/top-ups/charge-back-in-sandbox';
import { flagReversal } from './application/top-ups/flag-reversal';
import { openCheckout } from './application/top-ups/open-checkout';
import { payInSandbox } from './application/top-ups/pay-in-sandbox';
import { pollTopUp } from './application/top-ups/poll-top-up';
import { receiveNotification } from './application/top-ups/receive-notification';
import { startTopUp } from './application/top-ups/start-top-up';
import { approveVoucher } from './application/vouchers/approve-voucher';
import { enterAdjustment } from './application/vouchers/enter-adjustment';
import { enterBankTransfer } from './application/vouchers/enter-bank-transfer';
import { enterWriteOff } from './application/vouchers/enter-write-off';
import { rejectVoucher } from './application/vouchers/reject-voucher';
import type { BookQueries, PaymentQueries } from './application/wallet-queries';
import { approveWithdrawal } from './application/withdrawals/approve-withdrawal';
import { cancelWithdrawal } from './application/withdrawals/cancel-withdrawal';
import { changePayee } from './application/withdrawals/change-payee';
import { drivePayout } from './application/withdrawals/drive-payout';
import { makePayoutBatch } from './application/withdrawals/make-payout-batch';
import { markWithdrawalFailed } from './application/withdrawals/mark-withdrawal-failed';
import { markWithdrawalPaid } from './application/withdrawals/mark-withdrawal-paid';
import { rejectWithdrawal } from './application/withdrawals/reject-withdrawal';
import { requestWithdrawal } from './application/withdrawals/request-withdrawal';
import { resumePayouts } from './application/withdrawals/resume-payouts';
import { stopWithdrawal } from './application/withdrawals/stop-withdrawal';
import { bookFundingReturn, bookSettlement, bookSlotRefund } from './domain/ledger/escrow';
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
  forfeitBalance,
  requestWithdrawal,
  changePayee,
  cancelWithdrawal,
  approveWithdrawal,
  rejectWithdrawal,
  stopWithdrawal,
  makePayoutBatch,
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
  BookQueries & {
    readonly reconcile: Reconcile;
    readonly offered: {
      readonly paymentProviders: string[];
      readonly payoutMethods: PayoutMethod[];
    };
  };

export interface WalletNeighbours {
  readonly accounts: AccountFacade;
  /** A function, because the order context is made after this one. */
  readonly orders: () => OrderFacade;
  readonly providers: Providers;
  readonly payUrlOf: WalletPorts['payUrlOf'];
}

export function walletContext(
  platform: WalletPlatform,
  rules: WalletRules,
  { accounts, orders, providers, payUrlOf }: WalletNeighbours,
): Context<WalletUseCases, WalletFacade> {
  const { database, clock } = platform;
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
    holders: holdersFromAccounts(accounts),
    providers,
    payUrlOf,
    clock,
    rules,
  };
  const queries = {
    ...sqlPaymentQueries(platform, ports),
    ...sqlBookQueries(platform, ports),
    reconcile: reconcile(platform, ports, orders, 'name'),
  };
  const offered = {
    paymentProviders: providers.payments.map(({ name }) => name),
    payoutMethods: payoutMethodsOf(providers),
  };
  measureBooks(platform);

  return {
    useCases: { ...wire(useCases, ports), ...queries, offered },
    facade: { fundEscrow: fundEscrow(ports) },
    subscriptions: [
      subscribe('wallet.return-payment', orderEvents.paymentReturned, (event) =>
        ledger.post(...bookFundingReturn(event)),
      ),
      batched(
        subscribe('wallet.settle-slot', taskEvents.completed, (event) =>
          ledger.post(...bookSettlement(event)),
        ),
      ),
      subscribe('wallet.refund-slots', offerEvents.slotsReturned, (event) =>
        ledger.post(...bookSlotRefund(event)),
      ),
      subscribe('wallet.flag-reversal', topUpEvents.reversed, flagReversal(ports)),
      subscribe('wallet.close-unclear-payout', withdrawalEvents.paid, closeUnclearPayout(ports)),
      subscribe('wallet.close-unclear-payout', withdrawalEvents.failed, closeUnclearPayout(ports)),
      subscribe('wallet.erase-person', accountEvents.deleted, closeWallets(ports)),
      subscribe('wallet.recognise-returned', accountEvents.returned, recogniseReturned(ports)),
      subscribe('wallet.pass-on-debt', debtEvents.incurred, passOnDebt(ports)),
      subscribe('wallet.resume-payouts', accountEvents.reinstated, resumePayouts(ports)),
      subscribe('wallet.resume-payouts', debtEvents.repaid, resumePayouts(ports)),
      subscribe('wallet.resume-payouts', debtEvents.writtenOff, resumePayouts(ports)),
    ],
    jobs: [
      sweep(
        'wallet.poll-top-ups',
        (batch) => idsWhere(database.client.topUp, { pollAt: { lte: clock.now() } }, batch),
        pollTopUp(ports),
      ),
      sweep(
        'wallet.drive-payouts',
        (batch) => idsWhere(database.client.withdrawal, { checkAt: { lte: clock.now() } }, batch),
        drivePayout(ports),
      ),
      sweep(
        'wallet.forget-names',
        (batch) =>
          idsWhere(database.client.formerHolder, { nameKeptUntil: { lte: clock.now() } }, batch),
        forgetName(ports),
      ),
    ],
    nightlyJobs: [
      nightlyReconciliation(platform, reconcile(platform, ports, orders, 'book')),
      writeStatements(platform),
    ],
    personalData: walletPersonalData(platform, queries, ports),
  };
}
