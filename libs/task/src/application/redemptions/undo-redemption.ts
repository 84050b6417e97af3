import type { Viewer } from '@tandian/kernel';
import type { RedemptionId } from '../../domain/redemption/redemption';
import {
  type RedemptionDto,
  redemptionView,
  type RedemptionViewPorts,
} from '../dto/redemption-dto';
import type { TaskPorts } from '../ports';

export const undoRedemption =
  (ports: RedemptionViewPorts & Pick<TaskPorts, 'redemptions'>) =>
  async ({
    redemptionId,
    by,
  }: {
    redemptionId: RedemptionId;
    by: Viewer;
  }): Promise<RedemptionDto> => {
    const { state } = await ports.redemptions.update(redemptionId, (it) =>
      it.undo(by, ports.clock.now()),
    );
    return (await redemptionView(ports, [state], by))(state);
  };
