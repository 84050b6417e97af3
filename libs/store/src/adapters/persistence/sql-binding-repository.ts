import { bindingEvents } from '@tandian/contracts';
import { idsWhere, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import type { AccountId, ImageId, StoreId } from '@tandian/kernel';
import {
  rejectionColumns,
  rejectionFrom,
  SqlRepository,
  type Storage,
} from '@tandian/repositories';
import {
  Binding,
  BindingAlreadyRequested,
  type BindingEvent,
  type BindingId,
  bindingLifeCycle,
  type BindingRepository,
  type BindingState,
  type BindingStatus,
} from '../../domain/binding/binding';
import { StoreHasOwner } from '../../domain/store/store-life-cycle';
import type { StoreDatabase } from './store-database';

const toRow = ({ evidence, rejection, ...binding }: BindingState): Rows.BindingRequest => ({
  ...binding,
  evidenceText: evidence.text,
  evidenceImageIds: [...evidence.imageIds],
  ...rejectionColumns(rejection),
});

export const toBindingState = (row: Rows.BindingRequest): BindingState => ({
  id: row.id as BindingId,
  storeId: row.storeId as StoreId,
  storeName: row.storeName,
  merchantId: row.merchantId as AccountId,
  status: row.status as BindingStatus,
  evidence: { text: row.evidenceText, imageIds: row.evidenceImageIds as ImageId[] },
  rejection: rejectionFrom(row),
  createdAt: row.createdAt,
});

const takeEvents = eventsOf(({ id, storeId, merchantId }: BindingState) => ({
  bindingId: id,
  storeId,
  merchantId,
})).as<BindingEvent>({
  Requested: bindingEvents.requested,
  Approved: bindingEvents.approved,
  Rejected: bindingEvents.rejected,
  Lost: bindingEvents.lost,
  Cancelled: bindingEvents.cancelled,
});

export class SqlBindingRepository
  extends SqlRepository<Binding, Rows.BindingRequest, StoreDatabase>
  implements BindingRepository
{
  constructor(storage: Storage<StoreDatabase>) {
    super(storage, {
      table: 'store.binding_request',
      subject: bindingLifeCycle.subject,
      toRow,
      restore: (row) => Binding.restore(toBindingState(row)),
      takeEvents,
      conflicts: {
        binding_one_winner: StoreHasOwner,
        binding_one_at_a_time: BindingAlreadyRequested,
      },
    });
  }

  findIds(filter: { storeId: StoreId } | { merchantId: AccountId }): Promise<BindingId[]> {
    return idsWhere(this.client.bindingRequest, filter);
  }
}
