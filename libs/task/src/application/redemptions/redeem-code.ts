import type { Money, Viewer } from '@tandian/kernel';
import { holderAt, Redemption } from '../../domain/redemption/redemption';
import {
  type RedemptionDto,
  redemptionView,
  type RedemptionViewPorts,
} from '../dto/redemption-dto';
import type { TaskPorts } from '../ports';

export interface RedeemCodeCommand {
  code: string;
  bill: Money;
  by: Viewer;
}

export const redeemCode =
  (ports: RedemptionViewPorts & Pick<TaskPorts, 'redemptions' | 'tasks' | 'stores'>) =>
  async ({ code, bill, by }: RedeemCodeCommand): Promise<RedemptionDto> => {
    const { redemptions, tasks, stores, clock } = ports;
    const holders = await redemptions.findHoldersOf(code);
    const workplaces = await stores.findStoresServedBy(by);
    const tills = await stores.findTills(
      workplaces.filter((id) => holders.some(({ storeIds }) => storeIds.includes(id))),
    );
    const task = await tasks.get(holderAt(tills, holders).taskId);
    const redemption = Redemption.count(by, task.state, bill, clock.now());
    await redemptions.add(redemption);
    return (await redemptionView(ports, [redemption.state], by))(redemption.state);
  };
