import type { SqlQuery } from '@prisma/driver-adapter-utils';
import { createHash } from 'node:crypto';

/** Keeps a statement from being prepared: one that is rare, or whose best plan keeps changing. */
export const PLAN_EACH_TIME = '/* plan each time */';

/** A statement with more parameters is a list of some length, and is unlikely to come again. */
const MAX_PARAMETERS = 20;
/** The best plan for a search depends on how common its words are. */
const SEARCH = /search_keys"? @>/;
const MAX_REMEMBERED = 1000;
const UNPREPARED = '';

/**
 * Names statements, so that each connection parses and plans them only once. A name is a digest of
 * the text. It can therefore be forgotten and worked out again, and no statement takes another's place.
 */
export function statementNames(): (query: SqlQuery) => string {
  const names = new Map<string, string>();
  return ({ sql, args }) => {
    const known = names.get(sql);
    if (known) return known;
    if (args.length > MAX_PARAMETERS || sql.includes(PLAN_EACH_TIME) || SEARCH.test(sql))
      return UNPREPARED;
    if (names.size >= MAX_REMEMBERED) names.clear();
    const name = createHash('sha256').update(sql).digest('base64url').slice(0, 22);
    names.set(sql, name);
    return name;
  };
}
