import type { CreditChangeId } from '../../domain/standing/standing';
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
    const standing = await standings.update(change.influencerId, (it) =>
      it.reverse(change, note, rules.credit, clock.now()),
    );
    return toStandingDto(standing.state);
  };
