export { liveProviders } from './adapters/providers/live-providers';
export { sandboxProviders } from './adapters/providers/sandbox-providers';
export * from './application/dto/books-dto';
export { moneyOverviewDto } from './application/dto/money-overview-dto';
export { incidentDto, topUpDto, voucherDto } from './application/dto/payment-dto';
export { providerStatementDto } from './application/dto/provider-statement-dto';
export {
  payeeDto,
  payoutBatchDto,
  type PayoutLine,
  withdrawalDto,
} from './application/dto/withdrawal-dto';
export {
  withdrawalOutcomesDto,
  withdrawalTotalsDto,
} from './application/dto/withdrawal-outcomes-dto';
export {
  AmountNotPayable,
  type CheckoutProblem,
  checkoutProblems,
  ProviderNotOffered,
} from './application/gateways/providers';
export { MoreThanPaid } from './application/top-ups/charge-back-in-sandbox';
export { BadSignature } from './application/top-ups/receive-notification';
export { NothingToPay } from './application/withdrawals/make-payout-batch';
export { PayeeRequired } from './application/withdrawals/request-withdrawal';
export { MoreThanOwed } from './domain/debt/debt';
export { incidentLifeCycle, incidentStatuses, NothingToBook } from './domain/incident/incident';
export { NotTheWholeBalance } from './domain/ledger/forfeit';
export { type Holder, walletRoles } from './domain/ledger/ledger-account';
export { providerStatementStatuses } from './domain/provider-statement/provider-statement';
export { topUpLifeCycle, topUpStatuses } from './domain/top-up/top-up';
export {
  ReferenceAlreadyBooked,
  voucherKinds,
  voucherLifeCycle,
  voucherStatuses,
} from './domain/voucher/voucher';
export { AmountTooSmall, type WalletRules } from './domain/wallet-rules';
export { Payee, PayeeNotConfirmed, payoutMethods } from './domain/withdrawal/payee';
export { BatchTotalDiffers } from './domain/withdrawal/payout-batch';
export { PayoutHeld } from './domain/withdrawal/payout-hold';
export {
  BankDecides,
  ProviderDecides,
  withdrawalLifeCycle,
} from './domain/withdrawal/withdrawal-life-cycle';
export { withdrawalStatuses } from './domain/withdrawal/withdrawal-state';
export * from './wallet-context';
export { NotIndependent, SecondPersonRequired } from './domain/second-person';
