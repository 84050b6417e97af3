import { idsWhere, type Prisma } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';
import type { OrderId } from '@tandian/kernel';
import type { OrderPorts } from '../../application/ports';
import { liveStatuses } from '../../domain/order/order-life-cycle';
import type { OrderDatabase } from '../persistence/sql-order-repository';

const dueAt = (now: Date): Prisma.OrderWhereInput => ({
  OR: [{ status: { in: [...liveStatuses] }, claimBy: { lte: now } }, { remindAt: { lte: now } }],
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
