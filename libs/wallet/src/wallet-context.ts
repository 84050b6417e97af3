import {
  accountEvents,
  type AccountFacade,
  offerEvents,
  orderEvents,
  type OrderFacade,
  taskEvents,
  topUpEvents,
  type WalletFacade,
} from '@tandian/contracts';
import {
  type Context,
  idsWhere,
  sideBySide,
  subscribe,
  sweep,
  wire,
  type Wired,
} from '@tandian/platform';
import { walletPersonalData } from './adapters/facade/wallet-personal-data';
import { holdersFromAccounts } from './adapters/gateways/holders-from-accounts';
import { writeStatements } from './adapters/jobs/write-statements';
import { incidentTable } from './adapters/persistence/incident-table';
import { payeeTable } from './adapters/persistence/payee-table';
import { sqlBookQueries } from './adapters/persistence/sql-book-queries';
import { sqlLedger } from './adapters/persistence/sql-ledger';
import { sqlPaymentQueries } from './adapters/persistence/sql-payment-queries';
import { topUpTable } from './adapters/persistence/top-up-table';
import { voucherTable } from './adapters/persistence/voucher-table';
import type { WalletPlatform } from './adapters/persistence/wallet-database';
import { WithdrawalTable } from './adapters/persistence/withdrawal-table';
import {
  measureBooks,
  nightlyReconciliation,
  type Reconcile,
  reconcile,
} from './adapters/reconciliation/reconcile';
import { fundEscrow } from './application/escrow/fund-escrow';
import { payoutMethodsOf, type Providers } from './application/gateways/providers';
import type { WalletPorts } from './application/ports';
import { flagReversal } from './application/top-ups/flag-reversal';
import { openCheckout } from './application/top-ups/open-checkout';
import { payInSandbox } from './application/top-ups/pay-in-sandbox';
import { pollTopUp } from './application/top-ups/poll-top-up';
import { receiveNotification } from './application/top-ups/receive-notification';
import { resolveIncident } from './application/top-ups/resolve-incident';
import { startTopUp } from './application/top-ups/start-top-up';
import { approveVoucher } from './application/vouchers/approve-voucher';
import { enterAdjustment } from './application/vouchers/enter-adjustment';
import { enterBankTransfer } from './application/vouchers/enter-bank-transfer';
import { rejectVoucher } from './application/vouchers/reject-voucher';
import type { BookQueries, PaymentQueries } from './application/wallet-queries';
import { approveWithdrawal } from './application/withdrawals/approve-withdrawal';
import { cancelWithdrawal } from './application/withdrawals/cancel-withdrawal';
import { changePayee } from './application/withdrawals/change-payee';
import { drivePayout } from './application/withdrawals/drive-payout';
import { erasePayee } from './application/withdrawals/erase-payee';
import { makePayoutBatch } from './application/withdrawals/make-payout-batch';
import { markWithdrawalFailed } from './application/withdrawals/mark-withdrawal-failed';
import { markWithdrawalPaid } from './application/withdrawals/mark-withdrawal-paid';
import { rejectWithdrawal } from './application/withdrawals/reject-withdrawal';
import { requestWithdrawal } from './application/withdrawals/request-withdrawal';
import { bookFundingReturn, bookSettlement, bookSlotRefund } from './domain/ledger/escrow';
import type { WalletRules } from './domain/wallet-rules';
import type { PayoutMethod } from './domain/withdrawal/payee';

const useCases = {
  startTopUp,
  openCheckout,
  receiveNotification,
  payInSandbox,
  resolveIncident,
  requestWithdrawal,
  changePayee,
  cancelWithdrawal,
  approveWithdrawal,
  rejectWithdrawal,
  makePayoutBatch,
  markWithdrawalPaid,
  markWithdrawalFailed,
  enterBankTransfer,
  enterAdjustment,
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
  const ledger = sqlLedger(platform);
  const ports: WalletPorts = {
    ledger,
    topUps: topUpTable(platform, ledger),
    incidents: incidentTable(platform),
    withdrawals: new WithdrawalTable(platform, ledger),
    payees: payeeTable(platform),
    vouchers: voucherTable(platform, ledger),
    holders: holdersFromAccounts(accounts),
    providers,
    payUrlOf,
    clock,
    rules,
  };
  const queries = {
    ...sqlPaymentQueries(platform, ports),
    ...sqlBookQueries(platform, ports),
    reconcile: reconcile(platform, ports, orders),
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
      sideBySide(
        subscribe('wallet.settle-slot', taskEvents.completed, (event) =>
          ledger.post(...bookSettlement(event)),
        ),
      ),
      subscribe('wallet.refund-slots', offerEvents.slotsReturned, (event) =>
        ledger.post(...bookSlotRefund(event)),
      ),
      subscribe('wallet.flag-reversal', topUpEvents.reversed, flagReversal(ports)),
      subscribe('wallet.erase-person', accountEvents.deleted, erasePayee(ports)),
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
    ],
    nightlyJobs: [nightlyReconciliation(platform, queries.reconcile), writeStatements(platform)],
    personalData: walletPersonalData(platform, queries, ports),
  };
}
