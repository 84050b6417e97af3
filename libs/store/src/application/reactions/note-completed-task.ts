import type { StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';

export const noteCompletedTask =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async (
    { storeId }: { storeId: StoreId },
    { occurredAt }: { occurredAt: Date },
  ): Promise<void> => {
    await stores.update(storeId, (store) => store.noteCompletedTask(occurredAt));
  };
