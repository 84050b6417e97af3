import { financeEvents } from '@tandian/contracts';
import { idsWhere, type Rows, Table } from '@tandian/database';
import { toEventRecord } from '@tandian/events';
import type { AccountId } from '@tandian/kernel';
import type { Cipher } from '@tandian/runtime';
import { payeeDto } from '../../application/dto/withdrawal-dto';
import { Payee, type PayeeRegister } from '../../domain/withdrawal/payee';
import type { WalletPlatform } from './wallet-database';

/** Sealed for one account, so that copying it into another's row gives nothing that opens. */
export const sealPayee = (cipher: Cipher, accountId: string, payee: Payee): string =>
  cipher.seal(JSON.stringify(payee.reveal()), `payee:${accountId}`);

export const openPayeeAsStored = (cipher: Cipher, accountId: string, sealed: string): Payee =>
  Payee.restore(payeeDto.parse(JSON.parse(cipher.open(sealed, `payee:${accountId}`))));

export const openPayee = (cipher: Cipher, accountId: string, sealed: string): Payee =>
  openPayeeAsStored(cipher, accountId, sealed).mended();

export function sqlPayeeRepository({
  database,
  outbox,
  cipher,
  clock,
}: WalletPlatform): PayeeRegister {
  const table = new Table<Rows.Payee>(database, 'wallet.payee');
  const columnsOf = (id: AccountId, payee: Payee): { details: string; fingerprint: string } => ({
    details: sealPayee(cipher, id, payee),
    fingerprint: cipher.fingerprint(payee.identity),
  });

  return {
    findChangedSince: (ids, time) =>
      idsWhere(database.client.payee, { id: { in: [...ids] }, changedAt: { gt: time } }),
    async find(id) {
      const [row] = await table.read([id]);
      return row && openPayee(cipher, id, row.details);
    },
    withPayee: (id, first, work) =>
      database.transaction(async () => {
        await table.insertMissing([{ id, ...columnsOf(id, first), changedAt: null }]);
        const [row] = await table.lock([id]);
        return work(row ? openPayee(cipher, id, row.details) : first);
      }),
    replace: (id, payee) =>
      database.transaction(async () => {
        const columns = { ...columnsOf(id, payee), changedAt: clock.now() };
        await database.client.payee.upsert({
          where: { id },
          create: { id, ...columns },
          update: columns,
        });
        await outbox.append([toEventRecord(financeEvents.payeeChanged, id, { accountId: id })]);
      }),
    async erase(id) {
      await database.client.payee.deleteMany({ where: { id } });
    },
  };
}
