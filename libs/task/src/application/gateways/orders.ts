import type { OrderId } from '@tandian/kernel';
import type { Commission } from '../../domain/offer/offer';

export interface Orders {
  getCommission(id: OrderId): Promise<Commission>;
}
