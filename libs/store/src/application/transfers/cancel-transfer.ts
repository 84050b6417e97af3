import type { Viewer } from '@tandian/kernel';
import type { TransferId } from '../../domain/transfer/transfer';
import { showTransfer, type TransferDto, type TransferViewPorts } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export const cancelTransfer =
  (ports: TransferViewPorts & Pick<StorePorts, 'transfers'>) =>
  async ({ transferId, by }: { transferId: TransferId; by: Viewer }): Promise<TransferDto> => {
    const transfer = await ports.transfers.update(transferId, (it) => it.cancel(by));
    return showTransfer(ports, transfer.state, by);
  };
