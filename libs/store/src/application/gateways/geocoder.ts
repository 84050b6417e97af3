import { type AccountId, refusal } from '@tandian/kernel';
import type { Place } from '../../domain/location/place';

export interface Address {
  readonly city: string;
  readonly address: string;
}

export const AddressSearchOff = refusal('address_search_off', 'conflict', () => ({
  en: "Search by address is not set up here. Paste a map's link instead.",
  zh: '本平台未开通地址搜索，请改为粘贴地图链接。',
}));

export const AddressSearchFailed = refusal('address_search_failed', 'unavailable', () => ({
  en: 'Search by address is not answering. Try again later, or give the location in another way.',
  zh: '地址搜索暂时不可用，请稍后重试，或用其他方式提供位置。',
}));

export interface Geocoder {
  /** The best first. Refuses with one of the two above, or when the asker has searched too often. */
  find(address: Address, askerId: AccountId): Promise<readonly Place[]>;
}
