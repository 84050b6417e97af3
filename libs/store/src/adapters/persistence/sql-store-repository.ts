import { storeEvents } from '@tandian/contracts';
import { idsWhere, type Prisma, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import {
  type AccountId,
  type Category,
  coordinateSystems,
  type ImageId,
  PhoneNumber,
  type StoreId,
} from '@tandian/kernel';
import {
  BatchedSqlRepository,
  jsonColumn,
  locationColumns,
  locationFrom,
  rejectionColumns,
  rejectionFrom,
  type Storage,
} from '@tandian/repositories';
import { searchIndex } from '@tandian/search';
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { LicenceNumber } from '../../domain/store/licence-number';
import { identityOf, type Premises } from '../../domain/store/premises';
import { Store, type StoreEvent, type StoreState } from '../../domain/store/store';
import {
  DuplicateStore,
  storeLifeCycle,
  type StoreStatus,
} from '../../domain/store/store-life-cycle';
import type { StoreRepository } from '../../domain/store/store-repository';
import type { StoreDatabase } from './store-database';

type PremisesColumns = Pick<
  Rows.Store,
  | 'name'
  | 'address'
  | 'city'
  | 'lat'
  | 'lng'
  | 'coordinateSystem'
  | 'locationAccuracyMetres'
  | 'licenceNumber'
  | 'licencePhotoId'
>;

const premisesColumns = ({ location, licenceNumber, ...premises }: Premises): PremisesColumns => ({
  ...premises,
  ...locationColumns(location),
  licenceNumber: licenceNumber.code,
});

const premisesFrom = (row: PremisesColumns): Premises => ({
  name: row.name,
  address: row.address,
  city: row.city,
  location: locationFrom(row),
  locationAccuracyMetres: row.locationAccuracyMetres,
  licenceNumber: LicenceNumber.restore(row.licenceNumber),
  licencePhotoId: row.licencePhotoId as ImageId | null,
});

const pendingChangeColumn = jsonColumn<PremisesColumns>(
  z.object({
    name: z.string(),
    address: z.string(),
    city: z.string(),
    lat: z.number(),
    lng: z.number(),
    coordinateSystem: z.enum(coordinateSystems),
    // A change that release 0.1.0 put in review has no such field.
    locationAccuracyMetres: z.number().nullable().default(null),
    licenceNumber: z.string(),
    licencePhotoId: z.string().nullable(),
  }),
);

const digestOf = (premises: Premises): string =>
  createHash('sha256').update(identityOf(premises)).digest('base64url');

const STORES_PER_BATCH = 500;

function* batchesOf(stores: readonly Store[]): Generator<Store[]> {
  for (let start = 0; start < stores.length; start += STORES_PER_BATCH)
    yield stores.slice(start, start + STORES_PER_BATCH);
}

const toRow = ({
  premises,
  presentation,
  pendingChange,
  rejection,
  ...store
}: StoreState): Rows.Store => ({
  ...store,
  ...premisesColumns(premises),
  identity: digestOf(premises),
  ...presentation,
  phone: presentation.phone?.e164 ?? null,
  phoneExtension: presentation.phone?.extension ?? null,
  photoIds: [...presentation.photoIds],
  pendingChange: pendingChange && pendingChangeColumn.write(premisesColumns(pendingChange)),
  ...rejectionColumns(rejection),
  clerkIds: [...store.clerkIds],
});

export const toStoreState = (row: Rows.Store): StoreState => ({
  id: row.id as StoreId,
  ownerId: row.ownerId as AccountId | null,
  status: row.status as StoreStatus,
  premises: premisesFrom(row),
  presentation: {
    category: row.category as Category,
    phone: row.phone === null ? null : PhoneNumber.restore(row.phone, row.phoneExtension),
    openingHours: row.openingHours,
    photoIds: row.photoIds as ImageId[],
  },
  pendingChange:
    row.pendingChange === null ? null : premisesFrom(pendingChangeColumn.read(row.pendingChange)),
  revision: row.revision,
  rejection: rejectionFrom(row),
  suspensionNote: row.suspensionNote,
  clerkIds: row.clerkIds as AccountId[],
  fieldRepId: row.fieldRepId as AccountId | null,
  firstTaskCompletedAt: row.firstTaskCompletedAt,
  waitingSince: row.waitingSince,
  createdAt: row.createdAt,
});

const takeEvents = eventsOf(({ id, ownerId }: StoreState) => ({
  storeId: id,
  ownerId,
})).as<StoreEvent>({
  Submitted: storeEvents.submitted,
  Listed: storeEvents.listed,
  Approved: storeEvents.approved,
  Rejected: storeEvents.rejected,
  Updated: storeEvents.updated,
  ChangeSubmitted: storeEvents.changeSubmitted,
  ChangeApproved: storeEvents.changeApproved,
  ChangeRejected: storeEvents.changeRejected,
  PinMoved: storeEvents.pinMoved,
  Suspended: storeEvents.suspended,
  Reinstated: storeEvents.reinstated,
  Closed: storeEvents.closed,
  Bound: storeEvents.bound,
  Transferred: storeEvents.transferred,
  ClerkAdded: storeEvents.clerkAdded,
  ClerkRemoved: storeEvents.clerkRemoved,
});

export const staffedBy = (accountId: AccountId): Prisma.StoreWhereInput => ({
  OR: [{ ownerId: accountId }, { clerkIds: { has: accountId } }],
});

export const storeSearch = searchIndex<Rows.Store>('store.store', {
  name: 'name',
  address: 'text',
  city: 'city',
  category: 'category',
});

export class SqlStoreRepository
  extends BatchedSqlRepository<Store, Rows.Store, StoreDatabase>
  implements StoreRepository
{
  constructor(storage: Storage<StoreDatabase>) {
    super(storage, {
      table: 'store.store',
      subject: storeLifeCycle.subject,
      toRow,
      restore: (row) => Store.restore(toStoreState(row)),
      search: storeSearch,
      takeEvents,
      conflicts: { store_identity: DuplicateStore },
    });
  }

  async findNew(candidates: readonly Store[]): Promise<Set<StoreId>> {
    const states = candidates.map(({ state }) => state);
    const rows = await this.storage.database.query<{ id: StoreId }[]>`
      SELECT id FROM unnest(
        ${states.map(({ id }) => id)}::uuid[], ${states.map(({ ownerId }) => ownerId)}::uuid[],
        ${states.map(({ premises }) => digestOf(premises))}::text[]
      ) AS candidate (id, owner_id, identity)
      WHERE NOT EXISTS (
        SELECT FROM store.store WHERE identity = candidate.identity AND status <> ALL (ARRAY['closed', 'rejected'])
      ) AND (owner_id, identity) NOT IN (
        SELECT owner_id, identity FROM store.store WHERE status = 'rejected' AND owner_id IS NOT NULL
      )`;
    return new Set(rows.map(({ id }) => id));
  }

  /** No store depends on another, so they commit in batches, and a second run adds what a first did not. */
  async addNew(candidates: readonly Store[]): Promise<Set<StoreId>> {
    const newIds = await this.findNew(candidates);
    const added = new Set<StoreId>();
    for (const batch of batchesOf(candidates.filter(({ state }) => newIds.has(state.id)))) {
      await this.storage.database.transaction(async () => {
        // One batch at a time: two with the same stores in another order would each wait for the other.
        await this.storage.database.execute`SELECT pg_advisory_xact_lock(hashtext('store.import'))`;
        await this.insertMissing(batch);
        const ids = batch.map(({ state }) => state.id);
        for (const id of await idsWhere(this.client.store, { id: { in: ids } }))
          added.add(id as StoreId);
        const stored = batch.filter(({ state }) => added.has(state.id));
        await this.storage.outbox.append(stored.flatMap((store) => this.takeEvents(store)));
      });
    }
    return added;
  }

  findIdsInvolving(accountId: AccountId): Promise<StoreId[]> {
    return idsWhere(this.client.store, staffedBy(accountId));
  }
}
