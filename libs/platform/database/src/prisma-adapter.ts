import type {
  Transaction as DriverTransaction,
  SqlDriverAdapter,
  SqlDriverAdapterFactory,
} from '@prisma/driver-adapter-utils';
import type { Transaction } from './transaction';

const identity = { provider: 'postgres', adapterName: 'tandian' } as const;
const nothingToDo = (): Promise<void> => Promise.resolve();

/** Prisma may run statements in the transaction, but ending it is left to its owner. */
const lend = (transaction: Transaction): DriverTransaction => ({
  ...identity,
  // Tells Prisma not to send COMMIT or ROLLBACK itself.
  options: { usePhantomQuery: true },
  queryRaw: (query) => transaction.queryRaw(query),
  executeRaw: (query) => transaction.executeRaw(query),
  commit: nothingToDo,
  rollback: nothingToDo,
});

/**
 * A driver adapter that passes everything on to `connect`'s, with one difference: when Prisma asks
 * for a transaction and one of ours is open, it is lent that one.
 */
export const prismaAdapter = (
  connect: () => Promise<SqlDriverAdapter>,
  openTransaction: () => Transaction | undefined,
): SqlDriverAdapterFactory => ({
  ...identity,
  async connect() {
    const driver = await connect();
    return {
      ...identity,
      queryRaw: (query) => driver.queryRaw(query),
      executeRaw: (query) => driver.executeRaw(query),
      executeScript: (script) => driver.executeScript(script),
      getConnectionInfo: driver.getConnectionInfo?.bind(driver),
      dispose: nothingToDo,
      async startTransaction(isolationLevel) {
        const open = openTransaction();
        return open ? lend(open) : driver.startTransaction(isolationLevel);
      },
    };
  },
});
