import type { RecordFinder } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { recordFinder } from '@tandian/repositories';
import { matchingSealed } from '@tandian/search';
import type { WalletPlatform } from '../persistence/wallet-database';

const columns = Prisma.sql`id, status, NULL::text AS title, NULL::text AS detail, amount, currency, created_at AS "createdAt"`;

export const paymentFinders = ({
  database,
  cipher,
}: WalletPlatform): Record<'withdrawal' | 'top_up', RecordFinder> => ({
  withdrawal: recordFinder(database, {
    select: Prisma.sql`SELECT ${columns}, account_id AS "accountId" FROM wallet.withdrawal`,
    having(words) {
      const keys = words.flatMap((word) => matchingSealed(cipher, word).searchKeys.hasEvery);
      return Prisma.sql`search_keys @> ${keys}::int[]`;
    },
    owner: Prisma.sql`account_id`,
  }),
  top_up: recordFinder(database, {
    select: Prisma.sql`SELECT ${columns}, merchant_id AS "accountId" FROM wallet.top_up`,
    owner: Prisma.sql`merchant_id`,
  }),
});
