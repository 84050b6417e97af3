import { join } from 'node:path';
import { codeOf } from '../support/client';
import { uploadImage } from '../support/images';
import { startFromBackup } from './restore';

// Release 0.1.0 wrote this backup. The title of each order says what happened to it or to its task.
const backup = join(__dirname, '../fixtures/unfair-outcomes-0.1.0.tar.gz');

let market;
beforeAll(async () => {
  market = await startFromBackup(backup);
  await market.settle();
});
afterAll(async () => {
  await market.expectBalancedBooks();
  await market.stop();
});

const titled = async (path, title) =>
  (await market.admin.all(path)).find((it) => it.title === title);
const taskOf = (title) => titled('/tasks', title);
const creditFor = async (title) => (await taskOf(title)).influencer.credit;
async function handIn(title, text, live) {
  const { id, influencerId } = await taskOf(title);
  const influencer = await market.signIn(
    'influencer',
    (await market.admin.get(`/accounts/${influencerId}`)).phone,
  );
  const stream = live && { ...live, screenshotId: await uploadImage(influencer, 'evidence') };
  return influencer.post(`/tasks/${id}/content`, { text, labelledAsAd: true, live: stream });
}

describe('the upgrade from release 0.1.0', () => {
  it('frees a post that a failed task had used up', async () => {
    const { content } = await taskOf('failed with a stolen post');
    expect((await handIn('the author', content.url)).status).toBe('submitted');
  });

  it('gives back the credit that a closed store has cost, and no other', async () => {
    expect([
      await creditFor('expired after the store closed'),
      await creditFor('expired for no reason'),
    ]).toEqual([100, 85]);
  });

  it('excuses a running task of an order that staff had closed', async () => {
    expect((await taskOf('closed by staff')).excuse).toBe('order_stopped');
  });

  it('closes the orders and stops the deadlines of those who are suspended', async () => {
    expect(await titled('/orders', 'of a suspended merchant')).toMatchObject({
      status: 'completed',
      endCause: 'merchant_suspended',
    });
    expect(await taskOf('of a suspended influencer')).toMatchObject({
      dueAt: null,
      pausedFor: 'influencer',
    });
  });

  it('still knows a live stream that was handed in', async () => {
    const { url, live } = (await taskOf('first stream')).content;
    const startedAt = new Date(Date.parse(live.startedAt) - 59 * 60_000).toISOString();
    expect(await codeOf(handIn('second stream', url, { startedAt }))).toBe('content_already_used');
  });

  it('shows an application the time at which its order closes', async () => {
    expect((await taskOf('closes in an hour')).dueAt).toBe(
      (await titled('/orders', 'closes in an hour')).claimBy,
    );
  });

  it('gives each task its channel', async () => {
    for (const { channel, influencer } of await market.admin.all('/tasks'))
      expect(channel.profileUrl).toBe(influencer.channels[0].profileUrl);
  });

  it('books the penalty for a take-down that was still on its way', async () => {
    expect(await creditFor('taken down')).toBe(75);
  });
});
