import { Prisma } from '@tandian/database';

const reachOf = (column: 'results' | 'checked_results'): Prisma.Sql =>
  Prisma.raw(
    `json_build_object('posts', count(${column}), ${['views', 'likes', 'comments', 'shares']
      .map((figure) => `'${figure}', coalesce(sum((${column} ->> '${figure}')::bigint), 0)`)
      .join()})`,
  );

const sum = (what: string, where = 'true'): Prisma.Sql =>
  Prisma.raw(`coalesce(sum(${what}) FILTER (WHERE ${where}), 0)::float8`);

const COMPLETED = `status = 'completed'`;

/** Selects `Sums` from `tasksWithTills`. */
export const sumsSql = Prisma.sql`
  ${sum('reward + fee', COMPLETED)} AS spend, ${sum('1', COMPLETED)} AS posts,
  ${sum('till.customers')} AS customers, ${sum('till.revenue')} AS revenue,
  ${sum('reward + fee', `${COMPLETED} AND customer_code IS NOT NULL`)} AS "spendWithCode",
  ${sum('till.customers', COMPLETED)} AS "customersPaidFor",
  ${reachOf('checked_results')} AS checked, ${reachOf('results')} AS reported`;

/** Each task beside what the tills have counted for it. */
export const tasksWithTills = Prisma.sql`task.task, LATERAL (
  SELECT count(*) AS customers, sum(bill) AS revenue FROM task.redemption
  WHERE task.customer_code IS NOT NULL AND task_id = task.id AND redemption.status = 'counted'
) AS till`;
