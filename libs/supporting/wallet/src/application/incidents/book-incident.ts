import type { IncidentId } from '../../domain/incident/incident';
import { walletsOf } from '../../domain/ledger/ledger-account';
import { raiseDebt } from '../debts/raise-debt';
import { type IncidentDto, toIncidentDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';
import { undoReversal } from '../top-ups/undo-reversal';

export interface BookIncidentCommand {
  incidentId: IncidentId;
  note: string;
}

/** Posts what an incident proposes, and resolves it. */
export const bookIncident =
  (ports: Pick<WalletPorts, 'incidents' | 'topUps' | 'debts' | 'ledger'>) =>
  async ({ incidentId, note }: BookIncidentCommand): Promise<IncidentDto> => {
    const incident = await ports.incidents.get(incidentId);
    const proposal = incident.proposal();
    return ports.ledger.whileLocked(walletsOf(proposal.accountId), async () => {
      const { state } = await ports.incidents.update(incidentId, (it) => it.book(note));
      if (proposal.to === 'give_back')
        await undoReversal(ports, proposal.topUpId, proposal.reference);
      else await raiseDebt(ports, proposal.accountId, (it) => it.revive(proposal.amount));
      return toIncidentDto(state);
    });
  };
