import type { CreditChangeId } from '../../domain/standing/credit-history';
import { type StandingDto, toStandingDto } from '../dto/standing-dto';
import type { TaskPorts } from '../ports';

export interface ReverseCreditChangeCommand {
  changeId: CreditChangeId;
  note: string;
}

export const reverseCreditChange =
  ({ standings, rules, clock }: Pick<TaskPorts, 'standings' | 'rules' | 'clock'>) =>
  async ({ changeId, note }: ReverseCreditChangeCommand): Promise<StandingDto> => {
    const change = await standings.getChange(changeId);
    const standing = await standings.updateWithHistory(change.influencerId, (it, history) =>
      it.reverse(change, history, note, rules.credit, clock.now()),
    );
    return toStandingDto(standing.state);
  };
