import type { OrderId } from '@tandian/kernel';
import { idsWhere, type Job, type Prisma, sweep } from '@tandian/platform';
import type { OrderPorts } from '../../application/ports';
import { LIVE, type OrderDatabase } from '../persistence/order-table';

const dueAt = (now: Date): Prisma.OrderWhereInput => ({
  OR: [{ status: LIVE, claimBy: { lte: now } }, { remindAt: { lte: now } }],
});

export const orderDeadlines = (
  database: OrderDatabase,
  { orders, clock }: Pick<OrderPorts, 'orders' | 'clock'>,
): Job =>
  sweep(
    'order.deadlines',
    (batch) => idsWhere(database.client.order, dueAt(clock.now()), batch),
    (id: OrderId) => orders.update(id, (order) => order.passTime(clock.now())),
  );
