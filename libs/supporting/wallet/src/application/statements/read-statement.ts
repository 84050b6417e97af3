import { found, Refusal } from '@tandian/kernel';
import { type Finding, Incident } from '../../domain/incident/incident';
import {
  type ProviderStatement,
  type ProviderStatementState,
  providerStatementSubject,
} from '../../domain/provider-statement/provider-statement';
import {
  feesInOtherCurrencies,
  findingsOfProblem,
} from '../../domain/provider-statement/statement-findings';
import {
  noLines,
  type StatementLine,
  type StatementTotals,
  withLines,
} from '../../domain/provider-statement/statement-line';
import type { Lines } from '../gateways/statement-provider';
import type { WalletPorts } from '../ports';

export type ReadingPorts = Pick<
  WalletPorts,
  'providers' | 'statements' | 'statementLines' | 'incidents' | 'clock'
>;

const LINES_AT_ONCE = 1000;

async function storeLines(
  { statementLines }: ReadingPorts,
  statement: ProviderStatementState,
  lines: Lines,
): Promise<StatementTotals> {
  let totals = noLines;
  const store = async (some: StatementLine[]): Promise<void> => {
    await statementLines.append(statement, totals.lineCount, some);
    totals = withLines(totals, some);
  };
  const waiting: StatementLine[] = [];
  for await (const line of lines) {
    if (waiting.push(line) === LINES_AT_ONCE) await store(waiting.splice(0));
  }
  await store(waiting);
  return totals;
}

/** Nothing of a statement counts, and no fee is booked, until it has been read to its end. */
export async function readStatement(
  ports: ReadingPorts,
  statement: ProviderStatementState,
): Promise<ProviderStatement> {
  const { providers, statements, statementLines, incidents, clock } = ports;
  const { id, attempts: attempt } = statement;
  const provider = found(
    providers.statements.find(({ name }) => name === statement.provider),
    providerStatementSubject,
  );
  const flag = async (findings: Finding[]): Promise<void> => {
    for (const it of findings) await incidents.addIfAbsent(Incident.raise(it, clock.now()));
  };

  try {
    const lines = await provider.fetch(statement);
    if (!lines) return await statements.update(id, (it) => it.noteAbsent(attempt, clock.now()));
    const totals = await storeLines(ports, statement, lines);
    await flag(feesInOtherCurrencies(statement, totals));
    return await statements.update(id, (it) => it.noteRead(attempt, totals));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await flag(findingsOfProblem(statement, error, clock.now()));
    return await statements.update(id, (it) => it.noteProblem(attempt, error.explanation));
  } finally {
    await statementLines.discardUnused(statement);
  }
}
