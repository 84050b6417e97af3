import type { PhoneNumber, StoreId, Viewer } from '@tandian/kernel';
import { Transfer } from '../../domain/transfer/transfer';
import { showTransfer, type TransferDto, type TransferViewPorts } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface OfferTransferCommand {
  storeId: StoreId;
  by: Viewer;
  /** Of the merchant who is to have the store. */
  phone: PhoneNumber;
}

export const offerTransfer =
  (ports: TransferViewPorts & Pick<StorePorts, 'stores' | 'transfers' | 'rules'>) =>
  async ({ storeId, by, phone }: OfferTransferCommand): Promise<TransferDto> => {
    const { stores, transfers, people, clock, rules } = ports;
    const toId = await people.findMerchant(phone);
    const transfer = Transfer.offer(await stores.get(storeId), by, toId, clock.now(), rules);
    await people.whilePresent(transfer.state.toId, () => transfers.add(transfer));
    return showTransfer(ports, transfer.state, by);
  };
