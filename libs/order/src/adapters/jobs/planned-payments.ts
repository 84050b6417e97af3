import { idsWhere } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';
import type { OrderPorts } from '../../application/ports';
import { makePlannedPayment } from '../../application/reactions/follow-top-up';
import type { OrderDatabase } from '../persistence/sql-order-repository';

export const plannedPayments = (database: OrderDatabase, ports: OrderPorts): Job =>
  sweep(
    'order.planned-payments',
    (batch) => idsWhere(database.client.order, { isPaymentDue: true }, batch),
    makePlannedPayment(ports),
  );
