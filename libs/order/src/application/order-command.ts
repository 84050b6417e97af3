import type { OrderId, Viewer } from '@tandian/kernel';

/** What every command on an order says: which order, and who asks. */
export interface OrderCommand {
  orderId: OrderId;
  by: Viewer;
}
