import type { Viewer } from '@tandian/kernel';
import type { TransferId, TransferRejection } from '../../domain/transfer/transfer';
import { showTransfer, type TransferDto, type TransferViewPorts } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface RejectTransferCommand {
  transferId: TransferId;
  by: Viewer;
  rejection: TransferRejection;
}

export const rejectTransfer =
  (ports: TransferViewPorts & Pick<StorePorts, 'transfers' | 'stores'>) =>
  async ({ transferId, by, rejection }: RejectTransferCommand): Promise<TransferDto> => {
    const transfer = await ports.transfers.update(transferId, (it) =>
      it.reject(by, rejection, ports.clock.now()),
    );
    return showTransfer(ports, transfer.state, by);
  };
