import { billingEvents } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import type { AccountId } from '@tandian/kernel';
import { jsonColumn, SqlRepository, type Storage } from '@tandian/repositories';
import { billingDetailsDto } from '../../application/dto/invoice-dto';
import {
  BillingProfile,
  type BillingProfileEvent,
  type BillingProfileRepository,
  type BillingProfileState,
} from '../../domain/billing-profile';
import { Buyer, type BuyerDetails } from '../../domain/buyer';
import type { BillingDatabase } from './billing-database';

export const buyerColumn = jsonColumn<BuyerDetails>(billingDetailsDto);

export class SqlBillingProfileRepository
  extends SqlRepository<BillingProfile, Rows.BillingProfile, BillingDatabase>
  implements BillingProfileRepository
{
  constructor(storage: Storage<BillingDatabase>) {
    super(storage, {
      table: 'billing.billing_profile',
      subject: { en: 'billing profile', zh: '发票抬头' },
      toRow: ({ id, buyer }) => ({ id, buyer: buyerColumn.write(buyer.details) }),
      restore: ({ id, buyer }) =>
        BillingProfile.of({ id: id as AccountId, buyer: Buyer.restore(buyerColumn.read(buyer)) }),
      takeEvents: eventsOf(({ id }: BillingProfileState) => ({
        merchantId: id,
      })).as<BillingProfileEvent>({
        DetailsChanged: billingEvents.detailsChanged,
      }),
    });
  }

  whileLocked<Result>(
    id: AccountId,
    work: (profile: BillingProfile | undefined) => Promise<Result>,
  ): Promise<Result> {
    return this.storage.database.transaction(async () => work((await this.lock([id])).get(id)));
  }

  async erase(id: AccountId): Promise<void> {
    await this.client.billingProfile.deleteMany({ where: { id } });
  }
}
