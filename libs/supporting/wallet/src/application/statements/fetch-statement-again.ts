import type { ProviderStatementId } from '../../domain/provider-statement/provider-statement';
import { type ProviderStatementDto, toProviderStatementDto } from '../dto/provider-statement-dto';
import type { WalletPorts } from '../ports';

/** Makes the statement due. A worker then reads and matches it. */
export const fetchStatementAgain =
  ({ statements, clock }: Pick<WalletPorts, 'statements' | 'clock'>) =>
  async ({ statementId }: { statementId: ProviderStatementId }): Promise<ProviderStatementDto> =>
    toProviderStatementDto(
      (await statements.update(statementId, (it) => it.fetchAgain(clock.now()))).state,
    );
