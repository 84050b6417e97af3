import type { AccountId, OrderId, StoreId } from '@tandian/kernel';
import { type Excuse, excuseForClosedOrder } from '../../domain/task/excuse';
import type { TaskPorts } from '../ports';
import { closeOffer } from './open-offer';

type Ports = Pick<TaskPorts, 'offers' | 'tasks'>;

export async function excuseTasksOn(
  { tasks }: Ports,
  offerIds: readonly OrderId[],
  excuse: Excuse,
): Promise<void> {
  await tasks.updateEach(await tasks.findIdsUnfinishedAt(excuse.since, offerIds), (task) =>
    task.excuse(excuse),
  );
}

/** Reaches the tasks of orders that had closed before, too. An offer that opened later is not concerned. */
export const excuseTasksOf =
  (ports: Ports) =>
  async (owner: { storeId: StoreId } | { merchantId: AccountId }, excuse: Excuse): Promise<void> =>
    excuseTasksOn(ports, await ports.offers.findIdsOf(owner, excuse.since), excuse);

/** Closes the offer first, so that no claim can slip in behind the excuse. */
export const excuseTasksOfClosedOrder =
  (ports: Ports & Pick<TaskPorts, 'orders' | 'stores'>) =>
  async (
    { orderId, cause }: { orderId: OrderId; cause: string },
    { occurredAt }: { occurredAt: Date },
  ): Promise<void> => {
    const excuse = excuseForClosedOrder(cause);
    if (!excuse) return;
    await closeOffer(ports)({ orderId });
    await excuseTasksOn(ports, [orderId], { cause: excuse, since: occurredAt });
  };
