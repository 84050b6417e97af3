import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import type { Id, Viewer } from '@tandian/kernel';
import { activityDto } from '@tandian/review';
import { z } from 'zod';

export function activityRoutes({ store, order, task, review }: Application): Route[] {
  /** `get` refuses a record that is not the caller's. */
  const activityOf = <Kind extends string>(
    name: string,
    kind: Kind,
    get: (by: Viewer, id: Id<Kind>) => Promise<unknown>,
  ): Route =>
    route({
      name,
      summary: `Who of my team and clerks did what to this ${kind}, oldest first`,
      method: 'get',
      path: `/${kind}s/{id}/timeline`,
      access: ['merchant', 'manager'],
      params: input.idParam(values.idOf(kind)),
      query: z.object(input.page),
      returns: pageOf(activityDto),
      async handle({ caller, params, query }) {
        await get(caller, params.id);
        return review.listActivity({ ...query, recordId: params.id, by: caller });
      },
    });

  return [
    activityOf('listStoreActivity', 'store', (by, storeId) => store.getStore({ by, storeId })),
    activityOf('listOrderActivity', 'order', (by, orderId) => order.getOrder({ by, orderId })),
    activityOf('listTaskActivity', 'task', (by, taskId) => task.getTask({ by, taskId })),
  ];
}
