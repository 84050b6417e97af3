import { compose } from '@tandian/composition';
import { runJob } from '@tandian/jobs';
import { useLoopbackPlatforms } from '@tandian/loopback';
import { Metrics } from '@tandian/runtime';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { newPost } from './support/marketplace';

const market = useMarketplace();
const world = useLoopbackPlatforms();

const linkJobsOf = ({ jobs }) => jobs.filter(({ name }) => name.endsWith('.resolve-short-links'));
const composeWith = (changes, network) =>
  compose({ ...market.app.platform, metrics: new Metrics(), ...changes }, network);

/** What a live worker does, but with the platforms played on loopback. */
async function resolve() {
  for (const job of linkJobsOf(composeWith({}, world.network)))
    await runJob(job, market.app.platform);
}

let serial = 0;
function shortLinkTo(page) {
  const name = `v.douyin.com/code${(serial += 1)}/`;
  world.pages[name] = page;
  return `https://${name}`;
}

async function handIn(text) {
  const scene = await market.task('visited');
  await scene.influencer.post(`${scene.path}/content`, { text, labelledAsAd: true });
  return { ...scene, read: () => market.admin.get(scene.path) };
}

it('only a live deployment has the jobs that contact other hosts', () => {
  expect(linkJobsOf(market.app)).toEqual([]);
  expect(linkJobsOf(composeWith({ mode: 'live' }))).toHaveLength(2);
});

describe('a short link to content', () => {
  it('gives way to its post, and then neither can be handed in again', async () => {
    const post = newPost();
    const pastedUrl = shortLinkTo(post);
    const { read } = await handIn(`周末去了家小面馆 ${pastedUrl} 复制此链接`);
    expect((await read()).content).toMatchObject({
      kind: 'short',
      shortLink: { flag: 'unresolved' },
    });
    await resolve();
    expect((await read()).content).toMatchObject({
      kind: 'post',
      postId: post.split('/').at(-1),
      shortLink: { flag: null, pastedUrl, leadsTo: post },
    });
    for (const text of [post, pastedUrl])
      expect(await codeOf(handIn(text))).toBe('content_already_used');
  });

  it('pays only one of two tasks whose links lead to one post, also with two workers', async () => {
    const post = newPost();
    const scenes = [await handIn(shortLinkTo(post)), await handIn(shortLinkTo(post))];
    await Promise.all([resolve(), resolve()]);
    const flags = await Promise.all(
      scenes.map(async ({ read }) => (await read()).content.shortLink.flag),
    );
    expect(flags.toSorted()).toEqual(['duplicate', null]);

    const [second, first] = flags[0] ? scenes : scenes.toReversed();
    expect((await second.read()).actions).not.toContain('approve');
    expect(await codeOf(market.admin.post(`${second.path}/approve`))).toBe('action_unavailable');
    await market.advance(5 * 24 + 1);
    expect(await first.read()).toMatchObject({ status: 'approved' });
    expect(await second.read()).toMatchObject({
      status: 'rejected',
      rejection: { reason: 'copied' },
    });

    await second.influencer.post(`${second.path}/appeal`, { text: '这是我的作品。' });
    expect((await second.read()).actions).toContain('resolve_failed');
    expect((await second.read()).actions).not.toContain('resolve_completed');
  });

  it('goes back to review when it turns out a duplicate after approval', async () => {
    const { task } = await market.task('completed');
    const { path, read } = await handIn(shortLinkTo(task.content.url));
    await market.admin.post(`${path}/approve`);
    await resolve();
    expect(await read()).toMatchObject({
      status: 'submitted',
      content: { shortLink: { flag: 'duplicate' } },
    });
  });

  it('is flagged when it leads to a profile', async () => {
    const leadsTo = 'https://www.douyin.com/user/MS4wLjABAAAAabc';
    const { read } = await handIn(shortLinkTo(leadsTo));
    await resolve();
    expect(await read()).toMatchObject({
      status: 'submitted',
      content: { kind: 'short', shortLink: { flag: 'not_a_post', leadsTo } },
    });
  });

  it('that cannot be checked is tried six times, and is not held against the influencer', async () => {
    const url = shortLinkTo((response) => response.writeHead(404).end());
    const { read } = await handIn(url);
    const attempts = () => world.requests.filter((name) => url.endsWith(name)).length;
    await resolve();
    await resolve();
    expect(attempts()).toBe(1);
    for (const hours of [1, 1, 1, 6, 24, 48]) {
      await market.advance(hours);
      await resolve();
    }
    expect(attempts()).toBe(6);
    await market.advance(48);
    expect(await read()).toMatchObject({
      status: 'approved',
      content: { shortLink: { flag: 'unresolved' } },
    });
  });

  it('can be replaced by the reviewer with a full link that no other task has', async () => {
    const { task } = await market.task('submitted');
    const pastedUrl = shortLinkTo(undefined);
    const { path } = await handIn(pastedUrl);
    const correct = (text) => market.admin.post(`${path}/correct-link`, { text });
    expect(await codeOf(correct(task.content.url))).toBe('content_already_used');
    expect(await codeOf(correct(shortLinkTo(undefined)))).toBe('full_link_required');
    expect((await correct(newPost())).content).toMatchObject({
      kind: 'post',
      shortLink: { flag: null, pastedUrl },
    });
  });

  it("keeps the reviewer's link when that came while the job was waiting", async () => {
    const post = newPost();
    const { path, read } = await handIn(
      shortLinkTo(async (response) => {
        await market.admin.post(`${path}/correct-link`, { text: post });
        response.writeHead(302, { location: newPost() }).end();
      }),
    );
    await resolve();
    expect((await read()).content.url).toBe(post);
  });
});

describe('a short link to a profile', () => {
  const addChannel = async (profileUrl) =>
    (await market.signIn('influencer')).post('/channels', {
      platform: 'douyin',
      profileUrl,
      followers: '1.2万',
    });
  const read = ({ id }) => market.admin.get(`/channels/${id}`);

  it('gives way to the profile, which then belongs to that account', async () => {
    const profileUrl = 'https://www.douyin.com/user/MS4wLjABAAAAmine';
    const channel = await addChannel(shortLinkTo(profileUrl));
    await resolve();
    expect(await read(channel)).toMatchObject({ profileUrl, shortLink: { flag: null } });
    expect(await codeOf(addChannel(profileUrl))).toBe('profile_taken');
  });

  it("loses its approval when the profile is another account's", async () => {
    const { profileUrl } = await addChannel('https://www.douyin.com/user/MS4wLjABAAAAtheirs');
    const channel = await addChannel(shortLinkTo(profileUrl));
    await market.admin.post(`/channels/${channel.id}/approve`);
    await resolve();
    expect(await read(channel)).toMatchObject({
      status: 'in_review',
      approvedFollowers: null,
      shortLink: { flag: 'duplicate' },
      actions: ['reject'],
    });
    expect(await codeOf(market.admin.post(`/channels/${channel.id}/approve`))).toBe(
      'profile_taken',
    );
  });

  it('is flagged when it leads to a post', async () => {
    const channel = await addChannel(shortLinkTo(newPost()));
    await resolve();
    expect((await read(channel)).shortLink.flag).toBe('not_a_profile');
  });
});
