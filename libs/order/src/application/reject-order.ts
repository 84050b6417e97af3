import type { OrderRejection } from '../domain/order/order-life-cycle';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface RejectOrderCommand extends OrderCommand {
  rejection: OrderRejection;
}

/** Rejecting one order of a campaign rejects all that wait. */
export const rejectOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'campaigns'>) =>
  async ({ orderId, by, rejection }: RejectOrderCommand): Promise<OrderDto> => {
    const { orders, campaigns, clock } = ports;
    const { campaign, status } = (await orders.get(orderId)).state;
    if (campaign && status === 'in_review')
      await campaigns.update(campaign.id, (it) => it.reject(by, rejection, clock.now()));
    else await orders.update(orderId, (it) => it.reject(by, rejection, clock.now()));
    return toOrderDto((await orders.get(orderId)).state, by.party, ports);
  };
