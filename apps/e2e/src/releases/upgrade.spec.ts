import { lifeCycles } from '@tandian/common-routes';
import { packageRoot, packageVersion } from '@tandian/runtime';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ADMIN } from '../support/marketplace';
import { filesOfRelease, listOf, readList, releasesFolder } from './release-files';
import { startFromBackup } from './restore';

it('has a database of this version', () => {
  expect(readdirSync(releasesFolder)).toContain(packageVersion());
});

describe.each(readdirSync(releasesFolder))('the database of release %s', (version) => {
  const files = filesOfRelease(version);
  const answers = JSON.parse(gunzipSync(readFileSync(files.answers)));
  let market, admin, readers;
  const people = new Map();

  /** Sessions run out in real time, so everybody signs in afresh. */
  async function as(api, id) {
    const { phone } = answers['/accounts'].find((it) => it.id === id);
    if (!people.has(api + id)) people.set(api + id, await market.signIn(api, phone));
    return people.get(api + id);
  }

  beforeAll(async () => {
    market = await startFromBackup(files.backup);
    admin = market.admin;
    readers = { admin, merchant: await as('merchant', answers['/orders'][0].merchantId) };
  });
  afterAll(() => market.stop());

  // A release cannot have the records or the statuses that came after it.
  const releasedRecords = ['merchant', 'admin'].flatMap((api) =>
    Object.keys(
      JSON.parse(readFileSync(join(packageRoot(), `openapi/released/${api}.json`))).components
        .schemas,
    ),
  );
  const records = Object.keys(lifeCycles).filter((record) => releasedRecords.includes(record));
  if (version === packageVersion())
    it.each(records)('has every status of the %s', async (record) => {
      for (const status of lifeCycles[record].statuses) {
        const found = await readList(`${listOf(record)}?status=${status}`, readers);
        expect(found.map((it) => it.status)).toContain(status);
      }
    });

  it('still gives every record and every field that it gave then', async () => {
    for (const [path, then] of Object.entries(answers))
      expect({ [path]: await readList(path, readers) }).toMatchObject({ [path]: then });
  });

  it('still has its pictures, and can read its payees', async () => {
    const { avatarId } = answers['/accounts'].find((it) => it.avatarId);
    expect((await admin.get(`/images/${avatarId}`)).toString('latin1')).toMatch(/^RIFF[^]{4}WEBP/);
    const file = await admin.get(`/payout-batches/${answers['/payout-batches'][0].id}/file`);
    expect(file.toString()).toContain('6222020200112233445');
  });

  it('handles the events that were pending: an offer opens, and a reward is paid', async () => {
    const [[order], [task]] = [answers['/orders'], answers['/tasks']];
    const influencer = await as('influencer', task.influencerId);
    const outcome = async () => [
      (await influencer.send('get', `/offers/${order.id}`)).status,
      await influencer.balance(),
    ];
    expect(await outcome()).toEqual([404, [0, 0]]);
    await market.settle();
    expect(await outcome()).toEqual([200, [task.reward.amount, 0]]);
    expect(await admin.get('/events/backlog')).toEqual({ pending: 0, dead: 0 });
  });

  it('lets every task that was under way be completed and paid', async () => {
    const ends = ['completed', 'declined', 'abandoned', 'expired', 'cancelled', 'failed'];
    const underWay = answers['/tasks'].filter(({ status }) => !ends.includes(status));
    expect(underWay).not.toEqual([]);
    const { email } = answers['/accounts'].find(({ roles }) => roles.includes('reviewer'));
    const colleague = admin.as(await market.anonymous.admin.post('/sessions', { ...ADMIN, email }));
    for (const [index, { id, merchantId, influencerId, reward }] of underWay.entries()) {
      const [merchant, influencer] = [
        await as('merchant', merchantId),
        await as('influencer', influencerId),
      ];
      const path = `/tasks/${id}`;
      const text = `https://www.douyin.com/video/${7600000000000000000n + BigInt(index)}`;
      const publish = () => influencer.post(`${path}/content`, { text, labelledAsAd: true });
      const steps = {
        applied: () => merchant.post(`${path}/pick`),
        claimed: async () =>
          merchant.post('/check-ins', { code: (await influencer.get(path)).checkInCode }),
        draft_submitted: () => admin.post(`${path}/approve-draft`),
        visited: publish,
        changes_requested: publish,
        submitted: () => admin.post(`${path}/approve`),
        approved: () => merchant.post(`${path}/accept`),
        rejected: () => influencer.post(`${path}/appeal`, { text: '门头在片尾。' }),
        disputed: () => colleague.post(`${path}/resolve`, { outcome: 'completed', note: '属实。' }),
      };
      for (let { status } = await influencer.get(path); status !== 'completed';)
        ({ status } = await steps[status]());
      await market.settle();
      expect(await influencer.balance()).toEqual([reward.amount, 0]);
    }
  });

  it('empties every escrow once its orders close, and reconciles', async () => {
    for (const { id, status, merchantId } of await admin.all('/orders')) {
      const action = { open: 'close', in_review: 'cancel' }[status];
      if (action) await (await as('merchant', merchantId)).post(`/orders/${id}/${action}`);
    }
    await market.advance(48);
    const paid = (await admin.all('/orders')).filter(({ paidAt }) => paidAt);
    expect(new Set(await Promise.all(paid.map((it) => market.escrowOf(it))))).toEqual(new Set([0]));
    expect(new Set((await admin.all('/nightly-runs')).map(({ status }) => status))).toEqual(
      new Set(['succeeded']),
    );
    await market.expectBalancedBooks();
    expect(market.logs.filter(({ level }) => level === 'error')).toEqual([]);
  });

  it('has only events, old and new, that fit their published schemas', async () => {
    const { $defs } = JSON.parse(readFileSync(join(packageRoot(), 'openapi/events.json'), 'utf8'));
    const events = await admin.all('/events');
    expect(events.length).toBeGreaterThan(answers['/events'].length);
    for (const event of events) admin.contract.validate(event.type, $defs[event.type], event);
  });
});
