import { type Finding, Incident } from '../../domain/incident/incident';
import { matchTopUp } from '../../domain/provider-statement/match-top-up';
import type { ProviderStatementState } from '../../domain/provider-statement/provider-statement';
import {
  differencesLeftOut,
  findingsOfDifference,
  MAX_INCIDENTS_PER_MATCH,
  unknownLine,
} from '../../domain/provider-statement/statement-findings';
import type { WalletPorts } from '../ports';

type Ports = Pick<WalletPorts, 'statements' | 'statementLines' | 'incidents' | 'clock'>;

/** Raises an incident for each difference that has none. It moves no money. */
export async function matchStatement(
  { statements, statementLines, incidents, clock }: Ports,
  statement: ProviderStatementState,
): Promise<void> {
  let [differences, unheardOf, isWaiting] = [0, 0, false];
  async function flag(findings: Finding[]): Promise<void> {
    differences += findings.length;
    for (const finding of await incidents.withoutRaised(findings)) {
      unheardOf += 1;
      if (unheardOf <= MAX_INCIDENTS_PER_MATCH)
        await incidents.addIfAbsent(Incident.raise(finding, clock.now()));
    }
  }

  const unreadUntil = await statements.findUnreadUntil(statement);
  for await (const histories of statementLines.historiesFor(statement)) {
    const findings: Finding[] = [];
    for (const history of histories) {
      for (const difference of matchTopUp(history, statement, unreadUntil)) {
        isWaiting ||= difference.verdict === 'undecided';
        findings.push(...findingsOfDifference(statement, history.topUp, difference));
      }
    }
    await flag(findings);
  }
  for await (const lines of statementLines.unknownIn(statement))
    await flag(lines.map((line) => unknownLine(statement, line)));

  const leftOut = unheardOf - MAX_INCIDENTS_PER_MATCH;
  if (leftOut > 0)
    await incidents.addIfAbsent(
      Incident.raise(differencesLeftOut(statement, leftOut), clock.now()),
    );
  await statements.update(statement.id, (it) =>
    it.noteMatched(statement.attempts, { differences, isWaiting }),
  );
}
