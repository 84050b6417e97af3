import type { OrderId } from '@tandian/kernel';
import type { Commission } from '../../domain/offer/offer';

export interface Orders {
  /** Refuses with `not_found` unless the order has been open. */
  getCommission(id: OrderId): Promise<Commission>;
}
