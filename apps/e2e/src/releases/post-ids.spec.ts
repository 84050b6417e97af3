import { ContentLink } from '@tandian/content-links';
import { query } from '@tandian/host/testing';
import { hash } from 'node:crypto';
import { codeOf } from '../support/client';
import { filesOfRelease } from './release-files';
import { startFromBackup } from './restore';

const instagram = (code) => ['instagram', 'post', code, `https://www.instagram.com/p/${code}/`];
const shared = (code, letter = 'x') => instagram(code + letter.repeat(28));
const digestOf = (key) => `sha256:${hash('sha256', key, 'base64url')}`;

/** The status of each task, and its link as release 0.1.0 read it. */
// prettier-ignore
const stored = {
  paid: ['completed', ...shared('DaaaaaaaaaA')],
  paidAgain: ['completed', ...shared('DaaaaaaaaaA', 'y')],
  approvedAgain: ['approved', ...instagram('DaaaaaaaaaA')],
  first: ['submitted', ...shared('bbbbbbbbbB')],
  second: ['submitted', ...instagram('bbbbbbbbbB')],
  article: ['completed', 'wechat_article', 'post', 'MzA0NTY3OA:22:1', 'https://mp.weixin.qq.com/s?__biz=MzA0NTY3OA&mid=22&idx=1'],
  video: ['completed', 'weibo', 'short', 'video.weibo.com/1034:52', 'https://video.weibo.com/show?fid=1034:52'],
  erased: ['completed', ...shared('DcccccccccC')],
};
const ids = {};
let market, tasksBefore;

/** Each is a copy of a task of the release, under another influencer. */
async function storeTasks(url) {
  for (const [index, [name, [status, platform, kind, target, address]]] of Object.entries(
    stored,
  ).entries()) {
    const key = digestOf(`${platform}:${kind}:${target}`);
    const content = {
      link: { platform, kind, target, url: address },
      live: null,
      submittedAt: new Date(Date.UTC(2026, 0, 1 + index)),
    };
    ids[name] = crypto.randomUUID();
    const changes = {
      id: ids[name],
      influencer_id: crypto.randomUUID(),
      post_key: key,
      pasted_key: key,
      link_check: null,
      takedown: null,
      content: name === 'erased' ? null : content,
    };
    await query(
      url,
      `INSERT INTO task.task SELECT (jsonb_populate_record(task, $2)).* FROM task.task WHERE status = $1 ORDER BY id LIMIT 1`,
      [status, changes],
    );
  }
  tasksBefore = await query(url, 'SELECT id FROM task.task ORDER BY id');
}

beforeAll(async () => {
  market = await startFromBackup(filesOfRelease('0.1.0').backup, storeTasks);
});
afterAll(() => market.stop());

const read = (name) => market.admin.get(`/tasks/${ids[name]}`);
const pairSignalOf = async (name) =>
  (await read(name)).signals.find(({ code }) => code === 'same_post_as_another_task')?.detail;

describe('the post ids of release 0.1.0', () => {
  it('lose no task', async () => {
    expect(await market.sql('SELECT id FROM task.task ORDER BY id')).toEqual(tasksBefore);
  });

  it.each(['paid', 'first', 'article', 'video'])(
    'are those of today for the task %j',
    async (name) => {
      const link = ContentLink.find(stored[name].at(-1));
      expect(
        await market.sql(
          `SELECT id, content #>> '{link,target}' AS target FROM task.task WHERE post_key = $1`,
          [digestOf(link.key)],
        ),
      ).toEqual([{ id: ids[name], target: link.target }]);
    },
  );

  it('keep a post from being handed in again in any spelling, and an erased one in its own', async () => {
    const influencer = await market.signIn('influencer');
    const channel = await influencer.post('/channels', {
      platform: 'instagram',
      profileUrl: 'https://www.instagram.com/sample.eater/',
      followers: 20_000,
    });
    await market.admin.post(`/channels/${channel.id}/approve`);
    const merchant = await market.merchant();
    const store = await market.store(merchant, { name: '升级后的新店' });
    const { path } = await market.task('visited', {
      influencer,
      merchant,
      store,
      platform: 'instagram',
    });
    for (const link of [
      instagram('DaaaaaaaaaA'),
      shared('DaaaaaaaaaA', 'z'),
      shared('DcccccccccC'),
    ])
      expect(
        await codeOf(influencer.post(`${path}/content`, { text: link.at(-1), labelledAsAd: true })),
      ).toBe('content_already_used');
  });
});

describe('two tasks that turn out to have one post', () => {
  it('stay paid if they were, and staff see which they are', async () => {
    expect((await read('paidAgain')).status).toBe('completed');
    expect(await pairSignalOf('paidAgain')).toContain(ids.paid);
    expect(await pairSignalOf('paid')).toBeUndefined();
  });

  it.each(['approvedAgain', 'second'])(
    'are paid once: %j waits for staff, who cannot approve it',
    async (name) => {
      const { status, actions } = await read(name);
      expect(status).toBe('submitted');
      expect(actions).toContain('reject');
      expect(actions).not.toContain('approve');
      expect(await market.sql('SELECT queue FROM task.task WHERE id = $1', [ids[name]])).toEqual([
        { queue: 'tasks' },
      ]);
    },
  );

  it('leave the post to the one that was handed in first', async () => {
    expect((await read('first')).actions).toContain('approve');
  });
});
