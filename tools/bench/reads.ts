import { cursorOf } from '@tandian/database';
import { strict as assert } from 'node:assert';
import { driveBare } from './baselines';
import type { Audience } from './deployment';
import { influencersFor, TASKS_PER_OFFER } from './history';
import { type Call, drive, type Round } from './load';
import { atLeast, atMost, medians, report, whole } from './results';
import { idOf, OFFERS_PER_MERCHANT, type Scene, tokenOf } from './scene';
import type { Server } from './server';
import { chance, positionOf, shopOf } from './shops';

/** A scene with the history of this many offers. */
export interface Sized {
  readonly scene: Scene;
  readonly offers: number;
}

interface List {
  readonly name: string;
  readonly audience: Audience;
  readonly path: (index: number, size: Sized) => string;
  /** The sort key of the row that the deep page comes after. Without it, `depth` rows are walked. */
  readonly middle?: (size: Sized) => Promise<unknown>;
  readonly depth?: number;
  /** What each row must hold, where there may be fewer than a page of them. */
  readonly holds?: (index: number, size: Sized) => string;
}

const PAGE = 20;
const anyOf = (count: number, index: number): number => Math.floor(chance(index, 9) * count);

function feedOf(index: number): string {
  const { lat, lng } = shopOf(-1 - index);
  return `/offers?lat=${lat.toFixed(5)}&lng=${lng.toFixed(5)}&system=gcj02`;
}

const search = (word: NonNullable<List['holds']>): Pick<List, 'audience' | 'path' | 'holds'> => ({
  audience: 'influencer',
  path: (index, size) => `${feedOf(index)}&q=${encodeURIComponent(word(index, size))}`,
  holds: word,
});

const anyBrand = (index: number, { offers }: Sized): string => shopOf(anyOf(offers, index)).brand;

const lists: readonly List[] = [
  { name: 'Nearby feed', audience: 'influencer', path: feedOf, depth: 200 },
  { name: 'Search for a dish', ...search((index) => shopOf(index).dish), depth: 100 },
  {
    name: 'Search for a shop',
    ...search(anyBrand),
  },
  ...['stores', 'tasks'].map((records): List => ({
    name: `Staff search the ${records} for a shop`,
    audience: 'admin',
    path: (index, size) => `/${records}?q=${encodeURIComponent(anyBrand(index, size))}`,
    holds: anyBrand,
  })),
  { name: 'An influencer’s tasks', audience: 'influencer', path: () => '/tasks?', depth: 20 },
  { name: 'A merchant’s tasks', audience: 'merchant', path: () => '/tasks?', depth: 900 },
  {
    name: 'All claimed tasks',
    audience: 'admin',
    path: () => '/tasks?status=claimed',
    middle: ({ offers }) => Promise.resolve(idOf('task', (offers * TASKS_PER_OFFER) / 2)),
  },
  {
    name: 'Review queue',
    audience: 'admin',
    path: () => '/review-queues/tasks?',
    middle: ({ offers }) =>
      Promise.resolve([new Date(Date.now() - 15 * 86_400_000), idOf('task', offers)]),
  },
  { name: 'Wallet entries', audience: 'influencer', path: () => '/wallet/entries?', depth: 20 },
];

function callOf({ audience, path }: List, size: Sized, index: number): Call {
  const people =
    audience === 'merchant' ? size.offers / OFFERS_PER_MERCHANT : influencersFor(size.offers);
  return {
    path: path(index, size),
    token:
      audience === 'admin'
        ? size.scene.deployment.adminToken
        : tokenOf(audience, anyOf(people, index)),
  };
}

/** A hundred different calls for a page far down the list. */
async function deepCalls(list: List, size: Sized): Promise<(index: number) => Call> {
  const calls: Call[] = [];
  await drive({ count: 100 }, async (index) => {
    const { path, token } = callOf(list, size, index);
    let cursor = list.middle ? `&cursor=${cursorOf(await list.middle(size))}` : '';
    for (let left = list.depth ?? 0; left > 0; left -= 100) {
      const call = { path: `${path}${cursor}&limit=${Math.min(left, 100)}`, token };
      const { text } = await size.scene.deployment.apis[list.audience].send(call);
      cursor = `&cursor=${(JSON.parse(text) as { nextCursor: string }).nextCursor}`;
    }
    calls[index] = { path: path + cursor, token };
  });
  return (index) => calls[index % calls.length] as Call;
}

/** Reads one answer in ten, since reading them all would take the processor from the product. */
function read(
  list: List,
  size: Sized,
  call: (index: number) => Call,
  seconds: number,
  period = Infinity,
): Promise<Round> {
  return drive({ seconds }, async (index) => {
    const answer = await size.scene.deployment.apis[list.audience].send(call(index));
    if (index % 10 !== 0) return;
    const rows = answer.data<unknown[]>();
    const word = list.holds?.(index % period, size);
    if (word === undefined) assert.equal(rows.length, PAGE);
    else assert(rows.length > 0 && rows.every((row) => JSON.stringify(row).includes(word)));
  });
}

async function assertNearest(size: Sized): Promise<void> {
  const { deployment } = size.scene;
  for (let index = 0; index < 5; index += 1) {
    const shop = shopOf(-1 - index);
    const place = positionOf({
      ...shop,
      lat: Number(shop.lat.toFixed(5)),
      lng: Number(shop.lng.toFixed(5)),
    });
    const nearest = await deployment.sql<{ id: string }>(
      `SELECT id FROM task.offer WHERE status = 'open'
       ORDER BY (position[1] - $1) ^ 2 + (position[2] - $2) ^ 2 + (position[3] - $3) ^ 2 LIMIT ${PAGE}`,
      place,
    );
    const answer = await deployment.apis.influencer.send(callOf(lists[0] as List, size, index));
    assert.deepEqual(
      answer.data<{ id: string }[]>().map(({ id }) => ({ id })),
      nearest,
    );
  }
}

export async function benchFeed(large: Sized, bare: Server): Promise<void> {
  const [list, api] = [lists[0] as List, large.scene.deployment.apis.influencer];
  const call = (index: number): Call => callOf(list, large, index);
  await assertNearest(large);
  const page = await api.send(call(0));
  const feed = await medians(async () => ({
    baseline: (await driveBare(bare, page, call)).perSecond,
    ...(await read(list, large, call, 4)),
    megabytes: api.megabytes(),
  }));
  report('_Bare Express, a feed page’s body_', { perSecond: feed.baseline });
  report(
    `Nearby feed, ${whole(large.offers)} open offers`,
    feed,
    atLeast(0.2, feed.perSecond / feed.baseline, 'bare Express'),
  );
}

export async function benchLists(small: Sized, large: Sized): Promise<void> {
  for (const list of lists) {
    for (const page of list.depth || list.middle ? ['first', 'deep'] : ['first']) {
      const readerOf = async (size: Sized): Promise<() => Promise<Round>> => {
        if (page === 'first')
          return () => read(list, size, (index) => callOf(list, size, index), 1.5);
        const call = await deepCalls(list, size);
        return () => read(list, size, call, 1.5, 100);
      };
      const [readSmall, readLarge] = [await readerOf(small), await readerOf(large)];
      const result = await medians(async () => ({
        atTenth: (await readSmall()).p99,
        ...(await readLarge()),
        megabytes: large.scene.deployment.apis[list.audience].megabytes(),
      }));
      report(
        `${list.name}, ${page} page`,
        result,
        atMost(1.5, result.p99 / result.atTenth, '× p99 at a tenth'),
      );
    }
  }
}
