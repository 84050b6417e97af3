import type { GeoPoint, StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface MovePinCommand {
  storeId: StoreId;
  by: Viewer;
  location: GeoPoint;
}

export const movePin =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, by, location }: MovePinCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.movePin(by, location))).state, by.party);
