import type { Viewer } from '@tandian/kernel';
import type { TransferId, TransferRejection } from '../../domain/transfer/transfer';
import { showTransfer, type TransferDto, type TransferViewPorts } from '../ownership-dto';
import type { StorePorts } from '../ports';

type Ports = TransferViewPorts & Pick<StorePorts, 'transfers' | 'stores'>;

export const approveTransfer =
  (ports: Ports) =>
  async ({ transferId, by }: { transferId: TransferId; by: Viewer }): Promise<TransferDto> => {
    const { transfers, stores, clock } = ports;
    const store = await stores.get((await transfers.get(transferId)).state.storeId);
    const transfer = await transfers.update(transferId, (it) => it.approve(store, clock.now()));
    return showTransfer(ports, transfer.state, by);
  };

export interface RejectTransferCommand {
  transferId: TransferId;
  by: Viewer;
  rejection: TransferRejection;
}

export const rejectTransfer =
  (ports: Ports) =>
  async ({ transferId, by, rejection }: RejectTransferCommand): Promise<TransferDto> => {
    const transfer = await ports.transfers.update(transferId, (it) =>
      it.reject(rejection, ports.clock.now()),
    );
    return showTransfer(ports, transfer.state, by);
  };
