import { during, newestFirst, Prisma, type Rows } from '@tandian/database';
import { type AccountId, mapPage, type Region } from '@tandian/kernel';
import type { BonusReportDto } from '../../application/dto/field-rep-dto';
import type { StorePorts } from '../../application/ports';
import type { FieldRepQueries } from '../../application/store-queries';
import type { FieldRepRepository } from '../../domain/field-rep/field-rep';
import type { StoreDatabase } from './store-database';

export const sqlFieldRepRepository = (database: StoreDatabase): FieldRepRepository => ({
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
  { people, rules }: Pick<StorePorts, 'people' | 'rules'>,
  { timeZone }: Region,
): FieldRepQueries => ({
  async listFieldReps(request) {
    const page = await newestFirst(request, database.client.fieldRep, {}, (row: Rows.FieldRep) => ({
      ...row,
      id: row.id as AccountId,
    }));
    const describe = await people.describe(page.data.map(({ id }) => id));
    return mapPage(page, (rep) => ({ ...rep, nickname: describe(rep.id).nickname }));
  },

  async getBonusReport({ month }) {
    const rows = await database.query<Pick<BonusReportDto['reps'][number], 'id' | 'stores'>[]>`
      SELECT rep.id, coalesce(
        json_agg(json_build_object('id', store.id, 'name', name) ORDER BY store.id) FILTER (WHERE store.id IS NOT NULL), '[]'
      ) AS stores
      FROM store.field_rep AS rep LEFT JOIN store.store ON field_rep_id = rep.id
        AND ${during(Prisma.sql`first_task_completed_at`, `${month}-01`, '1 month', timeZone)}
      GROUP BY rep.id ORDER BY rep.id`;
    const describe = await people.describe(rows.map(({ id }) => id));
    const reps = rows.map((rep) => ({
      ...rep,
      nickname: describe(rep.id).nickname,
      bonus: rules.fieldRepBonus.times(rep.stores.length),
    }));
    return { month, reps };
  },
});
