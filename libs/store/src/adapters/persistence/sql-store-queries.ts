import { given, newestFirst, type Prisma, type Rows } from '@tandian/database';
import { found, mapPage, plainText, type StoreId, type Viewer } from '@tandian/kernel';
import { matching } from '@tandian/search';
import {
  showTransfer,
  toBindingDto,
  transferView,
  type TransferViewPorts,
} from '../../application/dto/ownership-dto';
import { type StoreCardDto, toStoreCardDto, toStoreDto } from '../../application/dto/store-dto';
import type { StoreQueries } from '../../application/store-queries';
import { bindingLifeCycle } from '../../domain/binding/binding';
import type { StoreState } from '../../domain/store/store';
import { statusesWithGuests, storeLifeCycle } from '../../domain/store/store-life-cycle';
import { transferLifeCycle } from '../../domain/transfer/transfer';
import { toBindingState } from './sql-binding-repository';
import { staffedBy, toStoreState } from './sql-store-repository';
import { involving, toTransferState } from './sql-transfer-repository';
import type { StoreDatabase } from './store-database';

const storesSeenBy = ({ party, accountId }: Viewer): Prisma.StoreWhereInput =>
  party === 'staff' ? {} : { ownerId: accountId };
const bindingsSeenBy = ({ party, accountId }: Viewer): Prisma.BindingRequestWhereInput =>
  party === 'staff' ? {} : { merchantId: accountId };
const transfersSeenBy = ({ party, accountId }: Viewer): Prisma.TransferWhereInput =>
  party === 'staff' ? {} : involving(accountId);

/** A licence number counts only whole, or a merchant could spell out that of a store without an owner. */
const foundBy = (q: string | undefined): Prisma.StoreWhereInput =>
  q
    ? { OR: [matching(q), { licenceNumber: plainText(q).replace(/[\s-]/g, '').toUpperCase() }] }
    : {};

const toCard = (row: Rows.Store): StoreCardDto => toStoreCardDto(toStoreState(row));

export function sqlStoreQueries(database: StoreDatabase, ports: TransferViewPorts): StoreQueries {
  async function storeSeenBy(by: Viewer, id: StoreId): Promise<StoreState> {
    const row = await database.client.store.findFirst({ where: { id, ...storesSeenBy(by) } });
    return toStoreState(found(row, storeLifeCycle.subject));
  }

  return {
    getStore: async ({ by, storeId }) => toStoreDto(await storeSeenBy(by, storeId), by.party),

    listStores: ({ by, status, ownerId, q, ...request }) =>
      newestFirst(
        request,
        database.client.store,
        { ...given({ status, ownerId }), ...foundBy(q), ...storesSeenBy(by) },
        (row: Rows.Store) => toStoreDto(toStoreState(row), by.party),
      ),

    listUnownedStores: ({ q, ...request }) =>
      newestFirst(
        request,
        database.client.store,
        { ownerId: null, status: 'approved', ...foundBy(q) },
        toCard,
      ),

    listWorkplaces: ({ accountId, ...request }) =>
      newestFirst(
        request,
        database.client.store,
        { status: { in: [...statusesWithGuests] }, ...staffedBy(accountId) },
        toCard,
      ),

    async listClerks({ by, storeId }) {
      const { clerkIds } = await storeSeenBy(by, storeId);
      return { data: clerkIds.map(await ports.people.describe(clerkIds)), nextCursor: null };
    },

    async getBinding({ by, bindingId }) {
      const row = await database.client.bindingRequest.findFirst({
        where: { id: bindingId, ...bindingsSeenBy(by) },
      });
      return toBindingDto(toBindingState(found(row, bindingLifeCycle.subject)), by.party);
    },

    listBindings: ({ by, status, storeId, ...request }) =>
      newestFirst(
        request,
        database.client.bindingRequest,
        { ...given({ status, storeId }), ...bindingsSeenBy(by) },
        (row: Rows.BindingRequest) => toBindingDto(toBindingState(row), by.party),
      ),

    async getTransfer({ by, transferId }) {
      const row = await database.client.transfer.findFirst({
        where: { id: transferId, ...transfersSeenBy(by) },
      });
      return showTransfer(ports, toTransferState(found(row, transferLifeCycle.subject)), by);
    },

    async listTransfers({ by, status, storeId, ...request }) {
      const page = await newestFirst(
        request,
        database.client.transfer,
        { ...given({ status, storeId }), ...transfersSeenBy(by) },
        toTransferState,
      );
      return mapPage(page, await transferView(ports, page.data, by));
    },
  };
}
