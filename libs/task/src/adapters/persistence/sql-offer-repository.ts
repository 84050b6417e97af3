import { offerEvents, values } from '@tandian/contracts';
import { groupedListLookup, idsWhere, type Rows, Table } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import {
  type AccountId,
  byId,
  type CampaignId,
  type Category,
  type Clock,
  GeoPoint,
  type ImageId,
  newId,
  type OrderId,
  type StoreId,
} from '@tandian/kernel';
import {
  BatchedSqlRepository,
  campaignColumns,
  campaignFrom,
  jsonColumn,
  locationColumns,
  locationFrom,
  priceListColumns,
  priceListFrom,
  type Storage,
} from '@tandian/repositories';
import { searchIndex } from '@tandian/search';
import { z } from 'zod';
import {
  AlreadyInvited,
  type FormerVenue,
  Offer,
  type OfferEvent,
  type OfferRepository,
  type OfferState,
  type OfferStatus,
  offerSubject,
} from '../../domain/offer/offer';
import { offerTermsFrom } from '../offer-terms';
import type { TaskDatabase } from './task-database';

const geoPoint = z.codec(values.coordinates, z.custom<GeoPoint>(), {
  decode: (coordinates) => GeoPoint.of(coordinates),
  encode: ({ lat, lng, system }) => ({ lat, lng, system }),
});
const formerVenuesColumn = jsonColumn<readonly FormerVenue[]>(
  z.array(
    z.object({
      until: values.instant,
      venue: z.object({
        name: z.string(),
        category: values.category,
        address: z.string(),
        city: z.string(),
        location: geoPoint,
        photoIds: values.imageIds,
      }),
    }),
  ),
);

const visitingHoursColumn = jsonColumn(values.visitingHours);

const toRow = ({
  terms,
  formerVenues,
  price,
  tiers,
  campaign,
  venue: { name, location, ...venue },
  ...offer
}: OfferState): Rows.Offer => ({
  storeName: name,
  ...offer,
  ...terms,
  visitingHours: visitingHoursColumn.write(terms.visitingHours),
  referenceImageIds: [...terms.referenceImageIds],
  requiredTags: [...terms.requiredTags],
  ...priceListColumns({ price, tiers }),
  ...campaignColumns(campaign),
  ...venue,
  ...locationColumns(location),
  position: location.toCartesian(),
  photoIds: [...venue.photoIds],
  formerVenues: formerVenues.length > 0 ? formerVenuesColumn.write(formerVenues) : null,
});

export const toOfferState = (row: Omit<Rows.Offer, 'position'>): OfferState => ({
  id: row.id as OrderId,
  merchantId: row.merchantId as AccountId,
  storeId: row.storeId as StoreId,
  status: row.status as OfferStatus,
  terms: offerTermsFrom(row),
  campaign: campaignFrom(row),
  venue: {
    name: row.storeName,
    category: row.category as Category,
    address: row.address,
    city: row.city,
    location: locationFrom(row),
    photoIds: row.photoIds as ImageId[],
  },
  formerVenues: row.formerVenues ? formerVenuesColumn.read(row.formerVenues) : [],
  taken: row.taken,
  returned: row.returned,
  openedAt: row.openedAt,
  ...priceListFrom(row),
});

const takeEvents = eventsOf(({ id, merchantId, storeId, campaign }: OfferState) => ({
  orderId: id,
  merchantId,
  storeId,
  campaignId: campaign?.id,
})).as<OfferEvent>({
  Opened: offerEvents.opened,
  Matched: offerEvents.matched,
  Invited: offerEvents.invited,
  Closed: offerEvents.closed,
  SlotsReturned: offerEvents.slotsReturned,
});

export const offerSearch = searchIndex<Rows.Offer>('task.offer', {
  title: 'text',
  storeName: 'name',
  perk: 'text',
  brief: 'text',
  address: 'text',
  city: 'city',
  category: 'category',
});

export class SqlOfferRepository
  extends BatchedSqlRepository<Offer, Rows.Offer, TaskDatabase>
  implements OfferRepository
{
  readonly #invitations = new Table<Rows.Invitation>(this.storage.database, 'task.invitation');

  readonly findStates = groupedListLookup(this.storage.database, async (ids: OrderId[]) =>
    byId((await this.table.read(ids)).map(toOfferState)),
  );

  constructor(
    storage: Storage<TaskDatabase>,
    private readonly clock: Clock,
  ) {
    super(storage, {
      table: 'task.offer',
      subject: offerSubject,
      toRow,
      restore: (row) => Offer.restore(toOfferState(row)),
      search: offerSearch,
      takeEvents,
      conflicts: { invitation_offer_id_influencer_id_key: AlreadyInvited },
    });
  }

  findIdsOf(
    owner: { storeId: StoreId } | { merchantId: AccountId },
    openedBy?: Date,
  ): Promise<OrderId[]> {
    return idsWhere(this.client.offer, {
      ...owner,
      ...(openedBy && { openedAt: { lte: openedBy } }),
    });
  }

  findIdsOfCampaign(campaignId: CampaignId): Promise<OrderId[]> {
    return idsWhere(this.client.offer, { campaignId });
  }

  protected override async saveChildren(
    { state }: Offer,
    events: readonly OfferEvent[],
  ): Promise<void> {
    const invited = events.flatMap((event) =>
      event.type === 'Invited' ? [event.influencerId] : [],
    );
    await this.#invitations.insert(
      invited.map((influencerId) => ({
        id: newId(),
        offerId: state.id,
        merchantId: state.merchantId,
        influencerId,
        createdAt: this.clock.now(),
      })),
    );
  }
}
