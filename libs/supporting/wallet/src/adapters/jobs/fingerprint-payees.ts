import { idsWhere } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';
import type { AccountId } from '@tandian/kernel';
import { openPayee } from '../persistence/sql-payee-repository';
import type { WalletPlatform } from '../persistence/wallet-database';

/** Release 0.1.0 stored payees without a fingerprint, and only the application has the key to make one. */
export const fingerprintPayees = ({ database, cipher }: WalletPlatform): Job =>
  sweep(
    'wallet.fingerprint-payees',
    (batch) => idsWhere(database.client.payee, { fingerprint: null }, batch),
    async (id: AccountId) => {
      const row = await database.client.payee.findUnique({ where: { id } });
      if (row)
        await database.client.payee.updateMany({
          where: { id, fingerprint: null },
          data: { fingerprint: cipher.fingerprint(openPayee(cipher, id, row.details).identity) },
        });
    },
  );
