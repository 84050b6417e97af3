import type { AccountFacade, AccountSummary, InfluencerFilter } from '@tandian/contracts';
import {
  allOf,
  groupedListLookup,
  idsWhere,
  listOf,
  Prisma,
  readCursor,
  toPage,
} from '@tandian/database';
import { type AccountId, byId, found, PhoneNumber, staffRoles } from '@tandian/kernel';
import { matchingSql, sameCity, searchWords } from '@tandian/search';
import { z } from 'zod';
import type { AccountPorts } from '../../application/ports';
import { type ProofPorts, provePhone } from '../../application/sign-in/prove-phone';
import { Account, accountLifeCycle } from '../../domain/account/account';
import type { AccountDatabase } from '../persistence/account-database';

const MAX_ACCOUNTS_OF_A_WORD = 10_000;

type WorkingMembers = Awaited<ReturnType<AccountFacade['findWorkingMembers']>>;
type SummaryRow = Omit<AccountSummary, 'hasPhone' | 'maskedPhone'> & { phone: string | null };

const toSummary = ({ phone, ...row }: SummaryRow): AccountSummary => ({
  hasPhone: phone !== null,
  maskedPhone: phone === null ? null : PhoneNumber.restore(phone).masked(),
  ...row,
});

function influencersWith({ platform, minFollowers = 0 }: InfluencerFilter): Prisma.Sql {
  return Prisma.sql`status = 'active' AND EXISTS (
    SELECT FROM account.channel WHERE account_id = account.id AND approved_followers >= ${minFollowers}
      ${platform ? Prisma.sql`AND platform = ${platform}` : Prisma.empty}
  )`;
}

/** What other contexts may know of accounts. */
export function accountFacade(
  database: AccountDatabase,
  ports: ProofPorts & Pick<AccountPorts, 'accounts'>,
): AccountFacade {
  const { accounts, clock } = ports;
  async function select(rest: Prisma.Sql): Promise<AccountSummary[]> {
    const rows = await database.query<SummaryRow[]>`
      SELECT id, status, status = 'active' AS active, suspended_at AS "suspendedAt", former_ids::text[] AS "formerIds",
        phone, roles, nickname, avatar_id AS "avatarId", city, interests,
        CASE WHEN roles && ${staffRoles}::text[] THEN email END AS "staffEmail",
        ARRAY(
          SELECT merchant_id::text FROM account.member WHERE account_id = ANY(former_ids || account.id)
            AND (barred_until IS NULL OR barred_until > ${clock.now()}::timestamptz)
        ) AS "insiderOf",
        (
          SELECT coalesce(json_agg(json_build_object(
            'id', id, 'platform', platform, 'followers', approved_followers, 'profileUrl', profile_url,
            'ownershipProven', ownership_proven,
            'profileKey', concat_ws(':', platform, link_kind, link_target)
          ) ORDER BY id), '[]')
          FROM account.channel WHERE account_id = account.id AND approved_followers IS NOT NULL
        ) AS "approvedChannels"
      FROM account.account WHERE ${rest}`;
    return rows.map(toSummary);
  }

  const findAccounts = groupedListLookup(database, async (ids: AccountId[]) =>
    byId(await select(Prisma.sql`id = ANY(${listOf(ids)})`)),
  );

  const findTeams = groupedListLookup(database, async (ids: AccountId[]) => {
    const rows = await database.query<{ id: AccountId; members: WorkingMembers }[]>`
      SELECT merchant_id AS id, json_agg(json_build_object('id', account_id, 'role', role)) AS members
      FROM account.member
        JOIN account.account AS person ON person.id = account_id
        JOIN account.account AS owner ON owner.id = merchant_id
      WHERE merchant_id = ANY(${listOf(ids)}) AND barred_until IS NULL
        AND owner.status = 'active' AND person.status = 'active' AND 'merchant' = ANY(person.roles)
      GROUP BY merchant_id`;
    return byId(rows);
  });

  return {
    findAccounts,
    findWorkingMembers: async (id) => (await findTeams([id]))[0]?.members ?? [],
    whileUnchanged: (ids, work) =>
      database.transaction(async () => {
        await database.query`SELECT FROM account.account WHERE id = ANY(${listOf(ids)}) ORDER BY id FOR SHARE`;
        return work(await findAccounts(ids));
      }),
    getAccount: async (id) => found((await findAccounts([id]))[0], accountLifeCycle.subject),
    findAccountByPhone: async ({ e164 }) => (await select(Prisma.sql`phone = ${e164}`))[0] ?? null,
    registerPhone: async (phone) =>
      (await accounts.addUnlessPhoneTaken(Account.withPhone(phone, clock.now()))).state.id,

    confirmPayeeChange: async (id, code) =>
      provePhone(ports, { phone: (await accounts.get(id)).boundPhone(), code }, 'change_payee'),
    getAccessOf: async (id) => (await accounts.get(id)).state.access,
    findStaffIds: (roles) =>
      idsWhere(database.client.account, { status: 'active', roles: { hasSome: [...roles] } }),

    async findContact(id) {
      const { phone, profile } = (await accounts.get(id)).state;
      return phone && { phone, language: profile.language };
    },

    async findIdsByWord(word, party) {
      const rows = await database.query<{ id: AccountId }[]>`
        SELECT id FROM account.account WHERE ${matchingSql(searchWords(word), party === 'staff' ? 'all' : 'first')}
        ORDER BY id DESC LIMIT ${MAX_ACCOUNTS_OF_A_WORD}`;
      return rows.map(({ id }) => id);
    },

    async searchInfluencers({ city, category, q, ...request }) {
      const before = readCursor(request, z.uuid());
      const matching = allOf(
        influencersWith(request),
        city && sameCity(city),
        category && Prisma.sql`${category} = ANY(interests)`,
        matchingSql(searchWords(q), 'first'),
        before && Prisma.sql`id < ${before}::uuid`,
      );
      const rows = await select(
        Prisma.sql`${matching} ORDER BY id DESC LIMIT ${request.limit + 1}`,
      );
      return toPage(
        rows,
        request,
        ({ id }) => id,
        (row) => row,
      );
    },

    async countInfluencers(filter, { cities, exceptIds }) {
      const isNearby = Prisma.join(
        [Prisma.sql`false`, ...cities.map((it) => sameCity(it))],
        ' OR ',
      );
      const [counts] = await database.query<[{ total: number; nearby: number }]>`
        SELECT count(*)::int AS total, (count(*) FILTER (WHERE ${isNearby}))::int AS nearby
        FROM account.account WHERE ${influencersWith(filter)} AND id NOT IN (SELECT unnest(${exceptIds}::uuid[]))`;
      return counts;
    },

    rankInfluencers: (filter, limit) =>
      select(Prisma.sql`${influencersWith(filter)}
        ORDER BY ${sameCity(filter.city)} DESC, ${filter.category} = ANY(interests) DESC,
          (SELECT max(approved_followers) FROM account.channel WHERE account_id = account.id AND platform = ${filter.platform}) DESC, id
        LIMIT ${limit}`),
  };
}
