import { type AccountId, type Id, type OrderId, Refusal } from '@tandian/kernel';
import { payCampaign } from '../campaigns/pay-campaign';
import { payOrder } from '../pay-order';
import type { OrderPorts } from '../ports';

export const noteTopUp =
  ({ orders }: Pick<OrderPorts, 'orders'>) =>
  async ({
    merchantId,
    topUpId,
  }: {
    merchantId: AccountId;
    topUpId: Id<'top-up'>;
  }): Promise<void> => {
    const ids = await orders.findIdsAwaiting(merchantId, topUpId);
    await orders.updateEach(ids, (order) => order.noteTopUp(topUpId));
  };

/** Not part of the subscriber, whose one transaction a refusal by the wallet would spoil. */
export const makePlannedPayment =
  (ports: OrderPorts) =>
  async (orderId: OrderId): Promise<void> => {
    const {
      merchantId: accountId,
      plannedPayment,
      campaign,
    } = (await ports.orders.get(orderId)).state;
    if (!plannedPayment?.isDue) return;
    const by = { accountId, party: 'merchant' } as const;
    const expectedTotal = plannedPayment.total;
    try {
      if (campaign) await payCampaign(ports)({ campaignId: campaign.id, by, expectedTotal });
      else await payOrder(ports)({ orderId, by, expectedTotal });
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === 'unavailable') throw error;
    }
    await ports.orders.update(orderId, (order) => order.dropDuePayment());
  };
