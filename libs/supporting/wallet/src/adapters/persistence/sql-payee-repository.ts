import { financeEvents } from '@tandian/contracts';
import { type Rows, Table } from '@tandian/database';
import { toEventRecord } from '@tandian/events';
import type { Cipher } from '@tandian/runtime';
import { Payee, type PayeeDetails, type PayeeRegister } from '../../domain/withdrawal/payee';
import type { WalletPlatform } from './wallet-database';

/** Sealed for one account, so that copying it into another's row gives nothing that opens. */
export const sealPayee = (cipher: Cipher, accountId: string, payee: Payee): string =>
  cipher.seal(JSON.stringify(payee.reveal()), `payee:${accountId}`);

export const openPayee = (cipher: Cipher, accountId: string, sealed: string): Payee =>
  Payee.restore(JSON.parse(cipher.open(sealed, `payee:${accountId}`)) as PayeeDetails);

export function sqlPayeeRepository({ database, outbox, cipher }: WalletPlatform): PayeeRegister {
  const table = new Table<Rows.Payee>(database, 'wallet.payee');
  return {
    async find(id) {
      const [row] = await table.read([id]);
      return row && openPayee(cipher, id, row.details);
    },
    withPayee: (id, first, work) =>
      database.transaction(async () => {
        await table.insertMissing([{ id, details: sealPayee(cipher, id, first) }]);
        const [row] = await table.lock([id]);
        return work(row ? openPayee(cipher, id, row.details) : first);
      }),
    replace: (id, payee) =>
      database.transaction(async () => {
        const details = sealPayee(cipher, id, payee);
        await database.client.payee.upsert({
          where: { id },
          create: { id, details },
          update: { details },
        });
        await outbox.append([toEventRecord(financeEvents.payeeChanged, id, { accountId: id })]);
      }),
    async erase(id) {
      await database.client.payee.deleteMany({ where: { id } });
    },
  };
}
