import { during, newestFirst, Prisma, type Rows } from '@tandian/database';
import { type AccountId, mapPage, type Region } from '@tandian/kernel';
import type { StorePorts } from '../../application/ports';
import type { FieldRepQueries } from '../../application/store-queries';
import type { FieldRepRepository } from '../../domain/field-rep/field-rep';
import type { StoreDatabase } from './store-database';

export const sqlFieldRepRepository = (
  database: StoreDatabase,
  { timeZone }: Region,
): FieldRepRepository => ({
  findStoresActivatedIn: (month) => database.query`
    SELECT id, name, field_rep_id AS "fieldRepId" FROM store.store
    WHERE field_rep_id IS NOT NULL
      AND ${during(Prisma.sql`first_task_completed_at`, `${month}-01`, '1 month', timeZone)}
    ORDER BY id`,
  findAll: async () =>
    (await database.client.fieldRep.findMany({ orderBy: { id: 'asc' } })).map((row) => ({
      ...row,
      id: row.id as AccountId,
    })),
  async save({ id, areaCodes, cities }) {
    const territory = { areaCodes: [...areaCodes], cities: [...cities] };
    await database.client.fieldRep.upsert({
      where: { id },
      create: { id, ...territory },
      update: territory,
    });
  },
});

export const sqlFieldRepQueries = (
  database: StoreDatabase,
  { people }: Pick<StorePorts, 'people'>,
): FieldRepQueries => ({
  async listFieldReps(request) {
    const page = await newestFirst(request, database.client.fieldRep, {}, (row: Rows.FieldRep) => ({
      ...row,
      id: row.id as AccountId,
    }));
    const describe = await people.describe(page.data.map(({ id }) => id));
    return mapPage(page, (rep) => ({ ...rep, nickname: describe(rep.id).nickname }));
  },
});
