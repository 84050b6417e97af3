import type { StoreId } from '@tandian/kernel';
import type { Venue } from '../../domain/order/venue';

export interface Venues {
  get(id: StoreId): Promise<Venue>;
  /** Each once, in the order given. Refuses if one is unknown. */
  getAll(ids: readonly StoreId[]): Promise<Venue[]>;
}
