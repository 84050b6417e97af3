import { setTimeout as sleep } from 'node:timers/promises';
import type { Deployment } from './deployment';
import { FEE, makeOriginals, type Originals, REWARD } from './originals';
import { positionOf, shopOf } from './shops';

const KINDS = [
  'merchant',
  'influencer',
  'channel',
  'store',
  'order',
  'task',
  'funding',
  'settlement',
  'branch',
] as const;
type Kind = (typeof KINDS)[number];

const prefixOf = (kind: Kind): string => `01900000-000${KINDS.indexOf(kind)}-7000-8000-`;

/** A copy's id follows from its number, here and in SQL. */
export const idOf = (kind: Kind, serial: number): string =>
  prefixOf(kind) + serial.toString(16).padStart(12, '0');
export const sqlIdOf = (kind: Kind, serial = 'i'): string =>
  `('${prefixOf(kind)}' || lpad(to_hex(${serial}), 12, '0'))::uuid`;

export const tokenOf = (party: 'merchant' | 'influencer', serial: number): string =>
  `${party}-${serial}`;

export const OFFERS_PER_MERCHANT = 100;
export const merchantOf = (offer: number): number => Math.floor(offer / OFFERS_PER_MERCHANT);

const numbers = (first: number, count: number): string =>
  `generate_series(${first}, ${first + count - 1}) AS i`;

/** Fills a deployment by SQL, with copies of real records and with books that balance. */
export class Scene {
  private constructor(
    readonly deployment: Deployment,
    readonly originals: Originals,
  ) {}

  static async on(deployment: Deployment): Promise<Scene> {
    await deployment.sql('CREATE TABLE IF NOT EXISTS public.originals (ids jsonb)');
    const [kept] = await deployment.sql<{ ids: Originals }>('SELECT ids FROM public.originals');
    if (kept) return new Scene(deployment, kept.ids);
    const originals = await deployment.withWorker(() => makeOriginals(deployment));
    await deployment.sql('INSERT INTO public.originals VALUES ($1)', [originals]);
    return new Scene(deployment, originals);
  }

  /** One copy of the original for each row of `from`, with these columns changed. */
  async copy(
    table: string,
    original: string,
    from: string,
    changes: Record<string, string>,
  ): Promise<void> {
    const columns = await this.deployment.sql<{ name: string }>(
      'SELECT attname AS name FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum',
      [table],
    );
    await this.deployment.sql(`
      INSERT INTO ${table} SELECT ${columns.map(({ name }) => changes[name] ?? `original."${name}"`).join()}
      FROM (SELECT * FROM ${table} WHERE id = '${original}') AS original, ${from}`);
  }

  /** How many copies there are, which is also the number of the next. */
  countOf(kind: Kind, table: string): Promise<number> {
    return this.deployment.figure(`SELECT count(*) FROM ${table} WHERE id BETWEEN $1 AND $2`, [
      idOf(kind, 0),
      idOf(kind, 2 ** 47),
    ]);
  }

  /** Each is signed in and has an approved channel. Answers with the number of the first. */
  async addInfluencers(count: number): Promise<number> {
    const first = await this.addAccounts('influencer', count);
    await this.copy('account.channel', this.originals.channel, numbers(first, count), {
      id: sqlIdOf('channel'),
      account_id: sqlIdOf('influencer'),
      link_target: `'copy' || i`,
    });
    return first;
  }

  /** Each with its own store and its escrow. Answers with the number of the first. */
  async addOffers(count: number, slots: number): Promise<number> {
    const { deployment, originals } = this;
    const first = await this.countOf('order', 'task.offer');
    const merchants = await this.countOf('merchant', 'account.account');
    await this.addAccounts('merchant', merchantOf(first + count - 1) + 1 - merchants);

    const shops = Array.from({ length: count }, (_, index) => {
      const shop = shopOf(first + index);
      return { ...shop, i: first + index, position: positionOf(shop) };
    });
    await deployment.sql('DROP TABLE IF EXISTS shop');
    await deployment.sql(
      `CREATE TEMPORARY TABLE shop AS SELECT * FROM json_to_recordset($1)
       AS (i int, city text, lat float8, lng float8, brand text, dish text, position float8[])`,
      [JSON.stringify(shops)],
    );
    const merchant = sqlIdOf('merchant', `i / ${OFFERS_PER_MERCHANT}`);
    const place = { city: 'shop.city', lat: 'shop.lat', lng: 'shop.lng' };
    const name = `brand || dish || '店'`;
    await this.copy('store.store', originals.store, 'shop', {
      ...place,
      id: sqlIdOf('store'),
      owner_id: merchant,
      name,
      identity: `'copy' || i`,
    });
    const terms = {
      id: sqlIdOf('order'),
      merchant_id: merchant,
      store_id: sqlIdOf('store'),
      store_name: name,
      title: `dish || '新品试吃'`,
      slots: String(slots),
      opened_at: `now() - interval '30 days' + i * interval '10 seconds'`,
    };
    await this.copy('"order"."order"', originals.order, 'shop', { ...terms, settled_slots: '0' });
    await this.copy('task.offer', originals.order, 'shop', {
      ...terms,
      ...place,
      position: 'shop.position',
      taken: '0',
    });

    const [escrow, total] = [`'escrow:' || ${terms.id}`, slots * (REWARD + FEE)];
    await this.withoutTriggers(`
      INSERT INTO wallet.posting (id, key, kind, currency, order_id, posted_at)
      SELECT ${sqlIdOf('funding')}, 'copy:' || i, 'order_payment', 'CNY', ${terms.id}, ${terms.opened_at} FROM shop;
      INSERT INTO wallet.entry (posting_id, account, amount, balance_after, posted_at)
      SELECT ${sqlIdOf('funding')}, side.*, ${terms.opened_at} FROM shop,
        LATERAL (VALUES ('platform:adjustments', -${total}, NULL), (${escrow}, ${total}, ${total})) AS side;
      INSERT INTO wallet.balance (id, kind, owner_id, owner_role, amount)
      SELECT ${escrow}, 'escrow', ${merchant}, 'merchant', ${total} FROM shop`);
    return first;
  }

  /** Stores that have no orders yet. Answers with their ids. */
  async addStoresOf(merchant: number, count: number): Promise<string[]> {
    const first = await this.countOf('branch', 'store.store');
    await this.copy('store.store', this.originals.store, numbers(first, count), {
      id: sqlIdOf('branch'),
      owner_id: sqlIdOf('merchant', String(merchant)),
      identity: `'branch' || i`,
    });
    return Array.from({ length: count }, (_, index) => idOf('branch', first + index));
  }

  /** A copy has its original's search columns. The worker makes them anew, as it does after an upgrade. */
  async indexForSearch(): Promise<void> {
    const { deployment } = this;
    const tables = ['account.account', 'store.store', '"order"."order"', 'task.offer'];
    for (const table of tables) await deployment.sql(`UPDATE ${table} SET search_keys = NULL`);
    const startedAt = Date.now();
    await deployment.withWorker(async () => {
      for (const table of tables)
        while (await deployment.figure(`SELECT count(*) FROM ${table} WHERE search_keys IS NULL`))
          await sleep(500);
    });
    console.error(`Indexed for search in ${Math.round((Date.now() - startedAt) / 1000)} s.`);
    await deployment.sql(`VACUUM FULL ${tables.join()}`);
  }

  /** For bulk loads, which work out the balances themselves. The reconciliation checks them later. */
  async withoutTriggers(statements: string): Promise<void> {
    await this.deployment.sql(
      `SET LOCAL session_replication_role = replica; SET LOCAL work_mem = '256MB'; ${statements}`,
    );
  }

  async addAccounts(party: 'merchant' | 'influencer', count: number): Promise<number> {
    const first = await this.countOf(party, 'account.account');
    await this.copy('account.account', this.originals[party], numbers(first, count), {
      id: sqlIdOf(party),
      phone: `'+8613${KINDS.indexOf(party)}' || lpad(i::text, 8, '0')`,
    });
    await this.deployment.sql(`
      INSERT INTO account.session (token_hash, account_id, party, expires_at)
      SELECT encode(sha256(('${party}-' || i)::bytea), 'hex'), ${sqlIdOf(party)}, '${party}', now() + interval '30 days'
      FROM ${numbers(first, count)}`);
    return first;
  }
}
