import type { Id } from '@tandian/kernel';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { PayOrderCommand } from './pay-order';
import type { OrderPorts } from './ports';

export interface PayOrderAfterTopUpCommand extends PayOrderCommand {
  topUpId: Id<'top-up'>;
}

/** A phone leaves the portal to pay the provider, and may never come back to it. */
export const payOrderAfterTopUp =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'venues'>) =>
  async ({ orderId, by, topUpId, expectedTotal }: PayOrderAfterTopUpCommand): Promise<OrderDto> => {
    const { orders, venues, pricing, clock } = ports;
    const store = await venues.get((await orders.get(orderId)).state.storeId);
    const order = await orders.update(orderId, (it) =>
      it.planPayment(by, store, pricing, clock.now(), topUpId, expectedTotal),
    );
    return toOrderDto(order.state, by.party, ports);
  };
