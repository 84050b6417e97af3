import type { AccountId, Page, PageRequest, StoreId, Viewer } from '@tandian/kernel';
import type { BindingId, BindingStatus } from '../domain/binding/binding';
import type { StoreStatus } from '../domain/store/store-life-cycle';
import type { TransferId, TransferStatus } from '../domain/transfer/transfer';
import type { BonusReportDto, FieldRepDto } from './field-rep-dto';
import type { PersonDto } from './gateways/people';
import type { BindingDto, TransferDto } from './ownership-dto';
import type { StoreCardDto, StoreDto } from './store-dto';

export interface StoreQueries {
  getStore(query: { viewer: Viewer; storeId: StoreId }): Promise<StoreDto>;
  listStores(
    query: PageRequest & { viewer: Viewer; status?: StoreStatus; ownerId?: AccountId; q?: string },
  ): Promise<Page<StoreDto>>;
  listUnownedStores(query: PageRequest & { q?: string }): Promise<Page<StoreCardDto>>;
  /** Where this person can check influencers in. */
  listWorkplaces(query: PageRequest & { accountId: AccountId }): Promise<Page<StoreCardDto>>;
  listClerks(query: { viewer: Viewer; storeId: StoreId }): Promise<Page<PersonDto>>;
  getBinding(query: { viewer: Viewer; bindingId: BindingId }): Promise<BindingDto>;
  listBindings(
    query: PageRequest & { viewer: Viewer; status?: BindingStatus; storeId?: StoreId },
  ): Promise<Page<BindingDto>>;
  getTransfer(query: { viewer: Viewer; transferId: TransferId }): Promise<TransferDto>;
  listTransfers(
    query: PageRequest & { viewer: Viewer; status?: TransferStatus; storeId?: StoreId },
  ): Promise<Page<TransferDto>>;
}

export interface FieldRepQueries {
  listFieldReps(query: PageRequest): Promise<Page<FieldRepDto>>;
  /** `month` is `YYYY-MM` in the platform's time zone. */
  getBonusReport(query: { month: string }): Promise<BonusReportDto>;
}
