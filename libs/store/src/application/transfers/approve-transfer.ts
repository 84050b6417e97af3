import type { Viewer } from '@tandian/kernel';
import type { TransferId } from '../../domain/transfer/transfer';
import { showTransfer, type TransferDto, type TransferViewPorts } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface ApproveTransferCommand {
  transferId: TransferId;
  by: Viewer;
}

export const approveTransfer =
  (ports: TransferViewPorts & Pick<StorePorts, 'transfers' | 'stores'>) =>
  async ({ transferId, by }: ApproveTransferCommand): Promise<TransferDto> => {
    const { transfers, stores, clock } = ports;
    const store = await stores.get((await transfers.get(transferId)).state.storeId);
    const transfer = await transfers.update(transferId, (it) => it.approve(by, store, clock.now()));
    return showTransfer(ports, transfer.state, by);
  };
