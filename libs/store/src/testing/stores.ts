import { GeoPoint, Money, PhoneNumber } from '@tandian/kernel';
import { after, aMemberOfStaff, aMerchant } from '@tandian/kernel/testing';
import { LicenceNumber } from '../domain/store/licence-number';
import { Store } from '../domain/store/store';

export const now = new Date('2030-01-01T00:00:00Z');
export const [owner, reviewer] = [aMerchant(), aMemberOfStaff()];
export const rejection = { reason: 'other', note: null };
export const rules = {
  daysToAcceptTransfer: 7,
  reminderHours: 24,
  maxClerks: 2,
  fieldRepBonus: Money.of(5000, 'CNY'),
};

export const details = {
  name: '巷口面馆',
  category: 'food',
  address: '示例路18号',
  city: '杭州',
  location: GeoPoint.of({ lat: 30.2561, lng: 120.1652, system: 'gcj02' }),
  locationAccuracyMetres: null,
  phone: PhoneNumber.parse('0571-88001234', 'CN'),
  licenceNumber: LicenceNumber.restore('91350100M000100Y43'),
  licencePhotoId: null,
  openingHours: null,
  photoIds: [],
};

export const personOf = ({ accountId }) => ({ id: accountId, hasPhone: true });
export const aNewStore = (changes) =>
  Store.enter(personOf(owner), { ...details, ...changes }, null, now);
export const anApprovedStore = () => after(aNewStore(), (it) => it.approve(reviewer, now));
export const aStoreWithoutOwner = () => after(Store.listWithoutOwner(details, null, now));
