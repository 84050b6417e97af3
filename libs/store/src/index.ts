export { MAX_STORES_AT_ONCE } from './application/clerks/add-clerk-to-stores';
export * from './application/dto/field-rep-dto';
export { bindingDto, transferDto } from './application/dto/ownership-dto';
export * from './application/dto/location-dto';
export { personDto } from './application/dto/person-dto';
export { importedStoreDto, storeCardDto, storeDto } from './application/dto/store-dto';
export { AddressSearchFailed, AddressSearchOff } from './application/gateways/geocoder';
export type { ListedDetails } from './application/locations/locate-rows';
export {
  BindingAlreadyRequested,
  bindingLifeCycle,
  bindingRejectionReasons,
  bindingStatuses,
} from './domain/binding/binding';
export { pastedLocationRefusals, readPastedLocation } from './domain/location/pasted-location';
export type * from './domain/store-rules';
export * from './domain/store/licence-number';
export type { StoreDetails } from './domain/store/premises';
export * from './domain/store/store-life-cycle';
export {
  NoSuchMerchant,
  transferLifeCycle,
  transferRejectionReasons,
  transferStatuses,
  TransferUnderWay,
} from './domain/transfer/transfer';
export * from './store-context';
