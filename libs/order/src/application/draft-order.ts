import type { AccountId, StoreId } from '@tandian/kernel';
import { Order } from '../domain/order/order';
import { type ProposedTerms, withDefaults } from '../domain/order/terms';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface DraftOrderCommand {
  merchantId: AccountId;
  storeId: StoreId;
  terms: ProposedTerms;
}

export const draftOrder =
  ({ orders, venues, pricing, rules, clock }: Omit<OrderPorts, 'escrow'>) =>
  async ({ merchantId, storeId, terms }: DraftOrderCommand): Promise<OrderDto> => {
    const now = clock.now();
    const order = Order.draft(
      merchantId,
      await venues.get(storeId),
      withDefaults(terms, rules, now),
      pricing,
      now,
    );
    await orders.add(order);
    return toOrderDto(order.state, 'merchant', { pricing, clock });
  };
