import type { StoreFacade, StoreSummary } from '@tandian/contracts';
import { groupedListLookup, idsWhere, listOf, type Rows } from '@tandian/database';
import { type AccountId, found, type StoreId } from '@tandian/kernel';
import { toStoreCardDto } from '../../application/dto/store-dto';
import { storeLifeCycle } from '../../domain/store/store-life-cycle';
import { toStoreState } from '../persistence/sql-store-repository';
import type { StoreDatabase } from '../persistence/store-database';

function toSummary(row: Rows.Store): StoreSummary {
  const store = toStoreState(row);
  return {
    ...toStoreCardDto(store),
    ownerId: store.ownerId,
    clerkIds: store.clerkIds,
    location: store.premises.location,
    phone: store.presentation.phone?.e164 ?? null,
    phoneExtension: store.presentation.phone?.extension ?? null,
    openingHours: store.presentation.openingHours,
  };
}

export function storeFacade(database: StoreDatabase): StoreFacade {
  const findStores = async (ids: readonly StoreId[]): Promise<StoreSummary[]> =>
    (await database.client.store.findMany({ where: { id: { in: [...ids] } } })).map(toSummary);

  const findWorkplaces = groupedListLookup(database, async (people: AccountId[]) => {
    const rows = await database.query<{ person: string; stores: StoreId[] }[]>`
      SELECT person, array_agg(id::text) AS stores FROM (
        SELECT owner_id AS person, id FROM store.store WHERE owner_id = ANY(${listOf(people)})
        UNION
        SELECT unnest(clerk_ids), id FROM store.store WHERE clerk_ids <> '{}' AND clerk_ids && ${listOf(people)}
      ) AS workplace GROUP BY person`;
    return new Map(rows.map(({ person, stores }) => [person, stores]));
  });

  const workplacesOf = async (id: AccountId): Promise<StoreId[]> =>
    (await findWorkplaces([id]))[0] ?? [];

  return {
    findStores,
    getStore: async (id) => found((await findStores([id]))[0], storeLifeCycle.subject),
    findWorkplaces: workplacesOf,
    findStoresServedBy: ({ accountId, memberId }) =>
      memberId ? idsWhere(database.client.store, { ownerId: accountId }) : workplacesOf(accountId),
  };
}
