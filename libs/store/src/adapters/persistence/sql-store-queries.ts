import { found, mapPage, type StoreId, type Viewer } from '@tandian/kernel';
import { given, hasText, newestFirst, type Prisma, type Rows } from '@tandian/platform';
import {
  showTransfer,
  toBindingDto,
  transferView,
  type TransferViewPorts,
} from '../../application/ownership-dto';
import { type StoreCardDto, toStoreCardDto, toStoreDto } from '../../application/store-dto';
import type { StoreQueries } from '../../application/store-queries';
import { bindingLifeCycle } from '../../domain/binding/binding';
import type { StoreState } from '../../domain/store/store';
import { storeLifeCycle } from '../../domain/store/store-life-cycle';
import { transferLifeCycle } from '../../domain/transfer/transfer';
import { toBindingState } from './binding-table';
import type { StoreDatabase } from './store-database';
import { staffedBy, toStoreState } from './store-table';
import { involving, toTransferState } from './transfer-table';

const storesSeenBy = ({ party, accountId }: Viewer): Prisma.StoreWhereInput =>
  party === 'staff' ? {} : { ownerId: accountId };
const bindingsSeenBy = ({ party, accountId }: Viewer): Prisma.BindingRequestWhereInput =>
  party === 'staff' ? {} : { merchantId: accountId };
const transfersSeenBy = ({ party, accountId }: Viewer): Prisma.TransferWhereInput =>
  party === 'staff' ? {} : involving(accountId);

const matching = (q: string | undefined): Prisma.StoreWhereInput =>
  q
    ? {
        OR: [
          { name: hasText(q) },
          { address: hasText(q) },
          { city: hasText(q) },
          { licenceNumber: q.toUpperCase() },
        ],
      }
    : {};

const toCard = (row: Rows.Store): StoreCardDto => toStoreCardDto(toStoreState(row));

export function sqlStoreQueries(database: StoreDatabase, ports: TransferViewPorts): StoreQueries {
  async function storeSeenBy(viewer: Viewer, id: StoreId): Promise<StoreState> {
    const row = await database.client.store.findFirst({ where: { id, ...storesSeenBy(viewer) } });
    return toStoreState(found(row, storeLifeCycle.subject));
  }

  return {
    getStore: async ({ viewer, storeId }) =>
      toStoreDto(await storeSeenBy(viewer, storeId), viewer.party),

    listStores: ({ viewer, status, ownerId, q, ...request }) =>
      newestFirst(
        request,
        database.client.store,
        { ...given({ status, ownerId }), ...matching(q), ...storesSeenBy(viewer) },
        (row: Rows.Store) => toStoreDto(toStoreState(row), viewer.party),
      ),

    listUnownedStores: ({ q, ...request }) =>
      newestFirst(
        request,
        database.client.store,
        { ownerId: null, status: 'approved', ...matching(q) },
        toCard,
      ),

    listWorkplaces: ({ accountId, ...request }) =>
      newestFirst(
        request,
        database.client.store,
        { status: { in: ['approved', 'suspended'] }, ...staffedBy(accountId) },
        toCard,
      ),

    async listClerks({ viewer, storeId }) {
      const { clerkIds } = await storeSeenBy(viewer, storeId);
      return { data: clerkIds.map(await ports.people.describe(clerkIds)), nextCursor: null };
    },

    async getBinding({ viewer, bindingId }) {
      const row = await database.client.bindingRequest.findFirst({
        where: { id: bindingId, ...bindingsSeenBy(viewer) },
      });
      return toBindingDto(toBindingState(found(row, bindingLifeCycle.subject)), viewer.party);
    },

    listBindings: ({ viewer, status, storeId, ...request }) =>
      newestFirst(
        request,
        database.client.bindingRequest,
        { ...given({ status, storeId }), ...bindingsSeenBy(viewer) },
        (row: Rows.BindingRequest) => toBindingDto(toBindingState(row), viewer.party),
      ),

    async getTransfer({ viewer, transferId }) {
      const row = await database.client.transfer.findFirst({
        where: { id: transferId, ...transfersSeenBy(viewer) },
      });
      return showTransfer(ports, toTransferState(found(row, transferLifeCycle.subject)), viewer);
    },

    async listTransfers({ viewer, status, storeId, ...request }) {
      const page = await newestFirst(
        request,
        database.client.transfer,
        { ...given({ status, storeId }), ...transfersSeenBy(viewer) },
        toTransferState,
      );
      return mapPage(page, await transferView(ports, page.data, viewer));
    },
  };
}
