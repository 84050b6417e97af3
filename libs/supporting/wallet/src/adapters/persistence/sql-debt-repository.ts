import { debtEvents } from '@tandian/contracts';
import { groupedListLookup, type Rows, Table } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, byId, Money } from '@tandian/kernel';
import { Debt, type DebtEvent, type DebtRepository, type DebtState } from '../../domain/debt/debt';
import type { Ledger } from '../../domain/ledger/ledger';
import { SqlBookedRepository } from './sql-booked-repository';
import type { WalletPlatform } from './wallet-database';

const toDebtState = ({ id, owed, writtenOff }: Rows.Debt, currency: string): DebtState => ({
  id: id as AccountId,
  owed: Money.of(owed, currency),
  writtenOff: Money.of(writtenOff, currency),
});

export function sqlDebtRepository(platform: WalletPlatform, ledger: Ledger): DebtRepository {
  const {
    database,
    region: { currency },
  } = platform;
  const table = new SqlBookedRepository<Debt, Rows.Debt>(platform, ledger, {
    table: 'wallet.debt',
    subject: { en: 'debt', zh: '欠款' },
    toRow: ({ id, owed, writtenOff }) => ({
      id,
      owed: BigInt(owed.amount),
      writtenOff: BigInt(writtenOff.amount),
    }),
    restore: (row) => Debt.restore(toDebtState(row, currency)),
    takeEvents: eventsOf(({ id, owed }: DebtState) => ({ accountId: id, owed })).as<DebtEvent>({
      Incurred: debtEvents.incurred,
      Repaid: debtEvents.repaid,
      WrittenOff: debtEvents.writtenOff,
      PassedOn: debtEvents.passedOn,
    }),
  });
  const rows = new Table<Rows.Debt>(database, 'wallet.debt');
  const findRows = groupedListLookup<AccountId, Rows.Debt>(database, async (ids) =>
    byId(await rows.read(ids)),
  );

  return {
    async of(accountId) {
      const [row] = await findRows([accountId]);
      return row ? Debt.restore(toDebtState(row, currency)) : Debt.none(accountId, currency);
    },

    async update<Result>(accountId: AccountId, decide: (debt: Debt) => Result) {
      let result: Result | undefined;
      await table.updateOrStart(Debt.none(accountId, currency), (debt) => {
        result = decide(debt);
      });
      return result as Result;
    },
  };
}
