import type { SignalSource } from '@tandian/contracts';
import type { OrderRules } from '../../domain/order-rules';
import { signalsOfOrder } from '../../domain/order/order-signals';
import { type OrderDatabase, toOrderState } from '../persistence/sql-order-repository';

export const orderSignalSource =
  (database: OrderDatabase, rules: OrderRules): SignalSource =>
  async (ids) => {
    const rows = await database.client.order.findMany({ where: { id: { in: [...ids] } } });
    return new Map(rows.map((row) => [row.id, signalsOfOrder(toOrderState(row), rules.wordList)]));
  };
