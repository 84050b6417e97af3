import { expectRoundTrip, usePlatform } from '@tandian/host/testing';
import { addDays, Deadline, GeoPoint, newId, PhoneNumber } from '@tandian/kernel';
import { Binding } from '../../domain/binding/binding';
import { LicenceNumber } from '../../domain/store/licence-number';
import { Store } from '../../domain/store/store';
import { Transfer } from '../../domain/transfer/transfer';
import { SqlBindingRepository } from './sql-binding-repository';
import { SqlStoreRepository } from './sql-store-repository';
import { SqlTransferRepository } from './sql-transfer-repository';

const platform = usePlatform();

const now = new Date('2030-01-01T00:00:00Z');
const rejection = { reason: 'other', note: '说明' };
const premises = (name) => ({
  name,
  address: '示例路18号',
  city: '杭州',
  location: GeoPoint.of({ lat: 30.25, lng: 120.16, system: 'bd09' }),
  locationAccuracyMetres: 2000,
  licenceNumber: LicenceNumber.parse('91350100M000100Y43', 'CN'),
  licencePhotoId: newId(),
});

const common = () => ({ id: newId(), status: 'in_review', rejection, createdAt: now });
const aStore = (name) =>
  Store.restore({
    ...common(),
    ownerId: newId(),
    premises: premises(name),
    presentation: {
      category: 'food',
      phone: PhoneNumber.parse('0571-88001234 转 12', 'CN'),
      openingHours: '10:00–22:00',
      photoIds: [newId(), newId()],
    },
    pendingChange: premises('新名字'),
    revision: 3,
    suspensionNote: '暂停',
    clerkIds: [newId()],
    fieldRepId: newId(),
    firstTaskCompletedAt: addDays(now, 1),
    waitingSince: addDays(now, 2),
  });

it('stores a store, a binding request and a transfer whole', async () => {
  const ofStore = { storeId: newId(), storeName: '巷口面馆' };

  await expectRoundTrip(new SqlStoreRepository(platform), aStore('巷口面馆'));
  await expectRoundTrip(
    new SqlBindingRepository(platform),
    Binding.restore({
      ...common(),
      ...ofStore,
      merchantId: newId(),
      evidence: { text: '合同', imageIds: [newId()] },
    }),
  );
  await expectRoundTrip(
    new SqlTransferRepository(platform),
    Transfer.restore({
      ...common(),
      ...ofStore,
      fromId: newId(),
      toId: newId(),
      deadline: Deadline.withReminder(now, 24),
      waitingSince: addDays(now, 2),
    }),
  );
});

it('reads a change that release 0.1.0 put in review, and refuses one that has no name', async () => {
  const [stores, store] = [new SqlStoreRepository(platform), aStore('老店')];
  const { id, pendingChange } = store.state;
  const drop = (field) =>
    platform.database.execute`
      UPDATE store.store SET pending_change = pending_change - ${field}::text WHERE id = ${id}::uuid`;
  await stores.add(store);

  await drop('locationAccuracyMetres');
  expect((await stores.get(id)).state.pendingChange).toEqual({
    ...pendingChange,
    locationAccuracyMetres: null,
  });
  await drop('name');
  await expect(stores.get(id)).rejects.toMatchObject({ issues: [{ path: ['name'] }] });
});
