import type { SignalSource } from '@tandian/contracts';
import type { StoreRules } from '../../domain/store-rules';
import { signalsOfStore } from '../../domain/store/store-signals';
import { toStoreState } from '../persistence/sql-store-repository';
import type { StoreDatabase } from '../persistence/store-database';

export const storeSignalSource =
  (database: StoreDatabase, rules: StoreRules): SignalSource =>
  async (ids) => {
    const rows = await database.client.store.findMany({ where: { id: { in: [...ids] } } });
    return new Map(rows.map((row) => [row.id, signalsOfStore(toStoreState(row), rules.wordList)]));
  };
