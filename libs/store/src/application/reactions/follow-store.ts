import type { StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';

export const endOtherBindings =
  ({ bindings }: Pick<StorePorts, 'bindings'>) =>
  async ({ storeId }: { storeId: StoreId }): Promise<void> => {
    await bindings.updateEach(await bindings.findIds({ storeId }), (binding) =>
      binding.loseToAnother(),
    );
  };

export const callOffTransfers =
  ({ transfers }: Pick<StorePorts, 'transfers'>) =>
  async ({ storeId }: { storeId: StoreId }): Promise<void> => {
    await transfers.updateEach(await transfers.findIds({ storeId }), (transfer) =>
      transfer.callOff(),
    );
  };
