import type { Rows } from '@tandian/database';
import { jsonColumn } from '@tandian/repositories';
import { wording } from '../../application/dto/provider-statement-dto';
import type { Ledger } from '../../domain/ledger/ledger';
import {
  ProviderStatement,
  type ProviderStatementId,
  type ProviderStatementRepository,
  type ProviderStatementState,
  providerStatementSubject,
} from '../../domain/provider-statement/provider-statement';
import { SqlBookedRepository } from './sql-booked-repository';
import type { WalletPlatform } from './wallet-database';

const problemColumn = jsonColumn<ProviderStatementState['problem']>(wording.nullable());

export const toProviderStatementState = (row: Rows.ProviderStatement): ProviderStatementState => ({
  ...row,
  id: row.id as ProviderStatementId,
  status: row.status as ProviderStatementState['status'],
  fees: Number(row.fees),
  problem: problemColumn.read(row.problem),
});

export class SqlProviderStatementRepository
  extends SqlBookedRepository<ProviderStatement, Rows.ProviderStatement>
  implements ProviderStatementRepository
{
  constructor(platform: WalletPlatform, ledger: Ledger) {
    super(platform, ledger, {
      table: 'wallet.provider_statement',
      subject: providerStatementSubject,
      toRow: ({ fees, problem, ...statement }) => ({
        ...statement,
        fees: BigInt(fees),
        problem: problemColumn.write(problem),
      }),
      restore: (row) => ProviderStatement.restore(toProviderStatementState(row)),
    });
  }

  async addUnlessExpected(statement: ProviderStatement): Promise<ProviderStatementId> {
    const { provider, date } = statement.state;
    await this.addIfAbsent(statement);
    const { id } = await this.client.providerStatement.findUniqueOrThrow({
      where: { provider_date: { provider, date } },
    });
    return id as ProviderStatementId;
  }

  async findUnreadUntil({ provider, date }: ProviderStatementState): Promise<Date | null> {
    const { _max } = await this.client.providerStatement.aggregate({
      where: { provider, date: { lt: date }, reading: null },
      _max: { endsAt: true },
    });
    return _max.endsAt;
  }
}
