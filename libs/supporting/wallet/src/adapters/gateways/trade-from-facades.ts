import type { OrderFacade, TaskFacade } from '@tandian/contracts';
import { byId } from '@tandian/kernel';
import type { Trade } from '../../application/gateways/trade';

const stages = {
  submitted: 'in_review',
  approved: 'awaiting_acceptance',
  disputed: 'disputed',
  completed: 'being_paid',
} as const;

export const tradeFromFacades = (orders: () => OrderFacade, tasks: () => TaskFacade): Trade => ({
  async namesOf(ids) {
    const known = byId(await orders().findOrders([...new Set(ids.flatMap((id) => id ?? []))]));
    return (id) => {
      const order = id ? known.get(id) : undefined;
      return { orderTitle: order?.title ?? null, storeName: order?.storeName ?? null };
    };
  },
  findRewards: async (influencerId, completedSince) =>
    (await tasks().findRewards(influencerId, completedSince)).map(
      ({ status, reward, ...task }) => ({ ...task, stage: stages[status], amount: reward }),
    ),
});
