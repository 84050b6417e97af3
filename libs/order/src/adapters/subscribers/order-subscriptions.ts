import { accountEvents, storeEvents, topUpEvents, walletEvents } from '@tandian/contracts';
import { batched, subscribe, type Subscription } from '@tandian/events';
import type { OrderPorts } from '../../application/ports';
import { countRefundedSlots, countSettledSlot } from '../../application/reactions/count-slots';
import { endOrders } from '../../application/reactions/end-orders';
import { noteTopUp } from '../../application/reactions/follow-top-up';
import { receivePayment } from '../../application/reactions/receive-payment';

export function orderSubscriptions(ports: OrderPorts): Subscription[] {
  const end = endOrders(ports);
  return [
    subscribe('order.receive-payment', walletEvents.escrowFunded, receivePayment(ports)),
    subscribe('order.follow-top-up', topUpEvents.paid, noteTopUp(ports)),
    batched(subscribe('order.count-slots', walletEvents.slotSettled, countSettledSlot(ports))),
    batched(subscribe('order.count-slots', walletEvents.slotsRefunded, countRefundedSlots(ports))),
    subscribe('order.follow-merchant', accountEvents.suspended, ({ accountId }, { occurredAt }) =>
      end({ merchantId: accountId, cause: 'merchant_suspended', at: occurredAt }),
    ),
    subscribe('order.follow-store', storeEvents.suspended, ({ storeId, ownerId }, { occurredAt }) =>
      end({ storeId, merchantId: ownerId, cause: 'store_suspended', at: occurredAt }),
    ),
    subscribe('order.follow-store', storeEvents.closed, ({ storeId, ownerId }, { occurredAt }) =>
      end({ storeId, merchantId: ownerId, cause: 'store_closed', at: occurredAt }),
    ),
    subscribe(
      'order.follow-store',
      storeEvents.transferred,
      ({ storeId, formerOwnerId }, { occurredAt }) =>
        end({
          storeId,
          merchantId: formerOwnerId,
          cause: 'store_transferred',
          at: occurredAt,
        }),
    ),
  ];
}
