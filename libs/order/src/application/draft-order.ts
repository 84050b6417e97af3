import type { StoreId, Viewer } from '@tandian/kernel';
import { Order } from '../domain/order/order';
import { type ProposedTerms, Terms } from '../domain/order/terms';
import { assertOwnImages } from './assert-own-images';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface DraftOrderCommand {
  by: Viewer;
  storeId: StoreId;
  terms: ProposedTerms;
}

export const draftOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'venues' | 'uploads' | 'rules'>) =>
  async ({ by, storeId, terms }: DraftOrderCommand): Promise<OrderDto> => {
    const { orders, venues, pricing, rules, clock } = ports;
    await assertOwnImages(ports, by, terms);
    const store = await venues.get(storeId);
    const order = Order.draft(by, store, Terms.of(terms, rules, clock.now()), pricing, clock.now());
    await orders.add(order);
    return toOrderDto(order.state, by.party, ports);
  };
