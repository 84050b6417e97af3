import type { AccountId, Page, PageRequest, StoreId, Viewer } from '@tandian/kernel';
import type { BindingId, BindingStatus } from '../domain/binding/binding';
import type { StoreStatus } from '../domain/store/store-life-cycle';
import type { TransferId, TransferStatus } from '../domain/transfer/transfer';
import type { FieldRepDto } from './dto/field-rep-dto';
import type { BindingDto, TransferDto } from './dto/ownership-dto';
import type { PersonDto } from './dto/person-dto';
import type { StoreCardDto, StoreDto } from './dto/store-dto';

export interface StoreQueries {
  getStore(query: { by: Viewer; storeId: StoreId }): Promise<StoreDto>;
  listStores(
    query: PageRequest & { by: Viewer; status?: StoreStatus; ownerId?: AccountId; q?: string },
  ): Promise<Page<StoreDto>>;
  listUnownedStores(query: PageRequest & { q?: string }): Promise<Page<StoreCardDto>>;
  /** Where this person can check influencers in. */
  listWorkplaces(query: PageRequest & { accountId: AccountId }): Promise<Page<StoreCardDto>>;
  listClerks(query: { by: Viewer; storeId: StoreId }): Promise<Page<PersonDto>>;
  getBinding(query: { by: Viewer; bindingId: BindingId }): Promise<BindingDto>;
  listBindings(
    query: PageRequest & { by: Viewer; status?: BindingStatus; storeId?: StoreId },
  ): Promise<Page<BindingDto>>;
  getTransfer(query: { by: Viewer; transferId: TransferId }): Promise<TransferDto>;
  listTransfers(
    query: PageRequest & { by: Viewer; status?: TransferStatus; storeId?: StoreId },
  ): Promise<Page<TransferDto>>;
}

export interface FieldRepQueries {
  listFieldReps(query: PageRequest): Promise<Page<FieldRepDto>>;
}
