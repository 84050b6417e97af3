import type { WaitingList } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { waitingList } from '@tandian/repositories';
import type { StoreDatabase } from '../persistence/store-database';

export const storeWaitingLists = (
  database: StoreDatabase,
): Record<'stores' | 'bindings' | 'transfers', WaitingList> => ({
  stores: waitingList(
    database,
    Prisma.sql`SELECT id, name AS title, address AS detail, waiting_since AS since FROM store.store WHERE waiting_since IS NOT NULL`,
  ),
  bindings: waitingList(
    database,
    Prisma.sql`SELECT id, store_name AS title, created_at AS since FROM store.binding_request WHERE status = 'in_review'`,
  ),
  transfers: waitingList(
    database,
    Prisma.sql`SELECT id, store_name AS title, waiting_since AS since FROM store.transfer WHERE status = 'in_review'`,
  ),
});
