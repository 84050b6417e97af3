import { codeOf, race } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { newPost } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const submit = ({ influencer, path }, text, more) =>
  influencer.post(`${path}/content`, { text, labelledAsAd: true, ...more });
const reject = ({ path }) => market.admin.post(`${path}/reject`, { reason: 'copied' });

async function aContestedPost() {
  const [thief, author, post] = [
    await market.task('visited'),
    await market.task('visited'),
    newPost(),
  ];
  await submit(thief, post);
  expect(await codeOf(submit(author, post))).toBe('content_already_used');
  await market.settle();
  return { thief, author, post };
}

it('marks a post that two people hand in, and tells the one who waits when it has been paid', async () => {
  const { thief, author } = await aContestedPost();
  expect((await market.admin.get(thief.path)).content.claimedByAnother).toBe(true);
  await market.advance(8 * 24);
  expect(await author.influencer.told()).toContain('post_lost');
  await market.advance(4 * 24);
  expect((await author.influencer.get(author.path)).status).toBe('expired');
});

describe('a post that was handed in for a task that fails', () => {
  it('can be handed in by its author', async () => {
    const [thief, author, post] = [
      await market.task('visited'),
      await market.task('visited'),
      newPost(),
    ];
    await submit(thief, post);
    await reject(thief);
    await market.advance(3 * 24);
    expect((await submit(author, post)).status).toBe('submitted');
  });

  it('can be handed in for the task that it was meant for', async () => {
    const [wrong, post] = [await market.task('visited'), newPost()];
    const right = await market.task('visited', { influencer: wrong.influencer });
    await submit(wrong, post);
    await market.admin.post(`${wrong.path}/request-changes`, { reason: 'wrong_store' });
    await wrong.influencer.post(`${wrong.path}/abandon`);
    expect((await submit(right, post)).status).toBe('submitted');
  });

  it("does not use up its author's time meanwhile", async () => {
    const [thief, author, post] = [
      await market.task('visited'),
      await market.task('visited'),
      newPost(),
    ];
    await market.advance(6 * 24);
    await submit(thief, post);
    expect(await codeOf(submit(author, post))).toBe('content_already_used');
    await market.advance(4 * 24);
    await reject(thief);
    await market.advance(3 * 24);

    expect((await submit(author, post)).status).toBe('submitted');
    expect(await author.influencer.told()).toEqual(
      expect.arrayContaining(['post_awaited', 'post_freed']),
    );
  });

  it('keeps its author waiting for as long as a dispute lasts', async () => {
    const { thief, author, post } = await aContestedPost();
    await reject(thief);
    await thief.influencer.post(`${thief.path}/appeal`, { text: '是我拍的。' });
    await market.advance(20 * 24);
    await (
      await market.staff('reviewer')
    ).post(`${thief.path}/resolve`, { outcome: 'failed', note: '盗用。' });
    await market.settle();
    expect((await submit(author, post)).status).toBe('submitted');
    expect(await author.influencer.credit()).toBe(100);
  });

  it.each([
    ['copied', 100],
    ['not_labelled_as_ad', 85],
  ])(
    'and is rejected as %s leaves whoever gave up meanwhile with a credit of %i',
    async (reason, credit) => {
      const { thief, author } = await aContestedPost();
      await author.influencer.post(`${author.path}/abandon`);
      await market.admin.post(`${thief.path}/reject`, { reason });
      await market.advance(3 * 24);
      expect(await author.influencer.credit()).toBe(credit);
    },
  );
});

describe('one live stream', () => {
  let rooms = 0;
  /** Two tasks of one influencer, a room, and a full hour that lies between the claims and now. */
  async function scene() {
    const first = await market.task('visited', { contentType: 'live' });
    const second = await market.task('visited', {
      contentType: 'live',
      influencer: first.influencer,
    });
    const hour = Math.ceil(Date.parse(await market.inDays(0)) / 3_600_000 + 1) * 3_600_000;
    await market.advance(30);
    const room = `https://live.douyin.com/44187303${(rooms += 1)}`;
    const stream = async (task, minutes) =>
      submit(task, room, {
        live: {
          startedAt: new Date(hour + minutes * 60_000).toISOString(),
          screenshotId: await uploadImage(first.influencer, 'evidence'),
        },
      });
    return { first, second, stream };
  }

  it('pays once when its start is typed on either side of the hour, also in a race', async () => {
    const { first, second, stream } = await scene();
    expect(await race([stream(first, -1), stream(second, 0)])).toEqual({
      ok: 1,
      content_already_used: 1,
    });
  });

  it('pays once when the same picture is uploaded again with another start', async () => {
    const { first, second, stream } = await scene();
    await stream(first, 0);
    expect(await codeOf(stream(second, 180))).toBe('content_already_used');

    expect((await stream(second, 24 * 60)).content.screenshotUsedBefore).toBe(true);
    await market.advance(9 * 24);
    expect(await first.influencer.balance()).toEqual([10_000, 0]);
  });
});
