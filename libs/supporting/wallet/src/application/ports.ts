import type { Clock, Repository, TopUpId } from '@tandian/kernel';
import type { DebtRepository } from '../domain/debt/debt';
import type { FormerHolderRepository } from '../domain/holder/former-holder';
import type { IncidentRepository } from '../domain/incident/incident';
import type { Ledger } from '../domain/ledger/ledger';
import type { ProviderStatementRepository } from '../domain/provider-statement/provider-statement';
import type { StatementLineStore } from '../domain/provider-statement/statement-line-store';
import type { TopUpRepository } from '../domain/top-up/top-up';
import type { Voucher, VoucherId } from '../domain/voucher/voucher';
import type { WalletRules } from '../domain/wallet-rules';
import type { PayeeRegister } from '../domain/withdrawal/payee';
import type { WithdrawalRepository } from '../domain/withdrawal/withdrawal';
import type { Holders } from './gateways/holders';
import type { Providers } from './gateways/providers';
import type { Trade } from './gateways/trade';

export interface WalletPorts {
  readonly ledger: Ledger;
  readonly debts: DebtRepository;
  readonly formerHolders: FormerHolderRepository;
  readonly topUps: TopUpRepository;
  readonly incidents: IncidentRepository;
  readonly withdrawals: WithdrawalRepository;
  readonly payees: PayeeRegister;
  readonly vouchers: Repository<Voucher, VoucherId>;
  readonly statements: ProviderStatementRepository;
  readonly statementLines: StatementLineStore;
  readonly holders: Holders;
  readonly trade: Trade;
  readonly providers: Providers;
  /** The address of the page at which a top-up is paid. */
  readonly payUrlOf: (id: TopUpId) => string;
  readonly clock: Clock;
  readonly rules: WalletRules;
}
