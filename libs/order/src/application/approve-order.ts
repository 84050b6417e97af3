import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

/** A campaign is reviewed once: approving one of its orders opens all that wait. */
export const approveOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'campaigns' | 'venues' | 'rules'>) =>
  async ({ orderId, by }: OrderCommand): Promise<OrderDto> => {
    const { orders, campaigns, venues, rules, clock } = ports;
    const { storeId, campaign, status } = (await orders.get(orderId)).state;
    if (campaign && status === 'in_review') {
      const stores = await venues.getAll((await campaigns.get(campaign.id)).storeIds);
      await campaigns.update(campaign.id, (it) => it.approve(by, stores, rules, clock.now()));
      return toOrderDto((await orders.get(orderId)).state, by.party, ports);
    }
    const store = await venues.get(storeId);
    const order = await orders.update(orderId, (it) => it.approve(by, store, rules, clock.now()));
    return toOrderDto(order.state, by.party, ports);
  };
