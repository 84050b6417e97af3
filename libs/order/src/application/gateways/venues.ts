import type { StoreId } from '@tandian/kernel';
import type { Venue } from '../../domain/order/venue';

export interface Venues {
  get(id: StoreId): Promise<Venue>;
}
