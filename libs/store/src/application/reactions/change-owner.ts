import type { AccountId, StoreId } from '@tandian/kernel';
import type { Store } from '../../domain/store/store';
import type { StorePorts } from '../ports';

type Ports = Pick<StorePorts, 'stores' | 'people'>;

/** The new owner may have deleted their account since staff approved, and then the store closes. */
async function giveTo(
  { stores, people }: Ports,
  storeId: StoreId,
  ownerId: AccountId,
  give: (store: Store) => void,
): Promise<void> {
  const isDeleted = await people.isDeleted(ownerId);
  await stores.update(storeId, (store) => {
    give(store);
    if (isDeleted) store.forget(ownerId);
  });
}

export const bindStore =
  (ports: Ports) =>
  ({ storeId, merchantId }: { storeId: StoreId; merchantId: AccountId }): Promise<void> =>
    giveTo(ports, storeId, merchantId, (store) => store.bindTo(merchantId));

export const handOverStore =
  (ports: Ports) =>
  ({
    storeId,
    fromId,
    toId,
  }: {
    storeId: StoreId;
    fromId: AccountId;
    toId: AccountId;
  }): Promise<void> =>
    giveTo(ports, storeId, toId, (store) => store.handOver(fromId, toId));
