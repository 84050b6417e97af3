import type { BusinessDate } from '@tandian/kernel';
import {
  ProviderStatement,
  type ProviderStatementId,
} from '../../domain/provider-statement/provider-statement';
import type { WalletPorts } from '../ports';

export interface ExpectStatementsCommand {
  date: BusinessDate;
  currency: string;
}

/** Notes that each provider owes us a statement for the date. */
export const expectStatements =
  ({ providers, statements }: Pick<WalletPorts, 'providers' | 'statements'>) =>
  ({ date, currency }: ExpectStatementsCommand): Promise<ProviderStatementId[]> =>
    Promise.all(
      providers.statements.map((provider) =>
        statements.addUnlessExpected(ProviderStatement.expect(provider, date, currency)),
      ),
    );
