import type { ProviderStatementId } from '../../domain/provider-statement/provider-statement';
import { matchStatement } from './match-statement';
import { readStatement, type ReadingPorts } from './read-statement';

/** Takes a statement that is due as far as it can go: read, with its fees booked, and then matched. */
export const checkStatement =
  (ports: ReadingPorts) =>
  async (id: ProviderStatementId): Promise<void> => {
    let isDue = false;
    const begun = await ports.statements.update(id, (it) => {
      isDue = it.beginAttempt(ports.clock.now());
    });
    if (!isDue) return;
    const { status, attempts } = begun.state;
    const statement = status === 'awaited' ? await readStatement(ports, begun.state) : begun;
    if (statement.isLatest(attempts) && statement.state.status === 'read')
      await matchStatement(ports, statement.state);
  };
