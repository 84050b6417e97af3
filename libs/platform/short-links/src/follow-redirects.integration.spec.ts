import { ContentLink } from '@tandian/content-links';
import { PUBLIC_ADDRESS, useLoopbackPlatforms } from '@tandian/loopback';
import { createLogger } from '@tandian/runtime';
import { once } from 'node:events';
import { createServer } from 'node:tls';
import { followingRedirects } from './follow-redirects';
import { internet, isPublicAddress } from './network';

const world = useLoopbackPlatforms();
const logger = createLogger('info', { write: () => undefined });
const SHORT = 'v.douyin.com/abcd123/';
const POST = 'https://www.iesdouyin.com/share/video/7591814684395909280/?u_code=1';

const follow = (timeLimitMs = 60_000) =>
  followingRedirects(world.network, logger, timeLimitMs).follow(ContentLink.find(SHORT));

describe('following a short link', () => {
  it('ends at the first redirect that names a post, without fetching it', async () => {
    world.pages = {
      [SHORT]: '/next?a=1',
      'v.douyin.com/next?a=1': 'http://t.cn/A6abcd',
      't.cn/A6abcd': POST,
    };
    expect(await follow()).toMatchObject({
      kind: 'post',
      target: '7591814684395909280',
      url: POST,
    });
    expect(world.requests).toEqual(Object.keys(world.pages));
    expect(world.dialled).toEqual(Array(3).fill(PUBLIC_ADDRESS));
  });

  it.each([
    'https://elsewhere.example/',
    'https://v.douyin.com.elsewhere.example/abcd',
    'https://v.douyin.com@elsewhere.example/',
    'https://v.douyin.com:8443/abcd',
    'ftp://v.douyin.com/abcd',
    'http://127.0.0.1/',
    'http://[',
  ])('does not go on to %s', async (location) => {
    world.pages[SHORT] = location;
    expect(await follow()).toBeNull();
    expect([world.lookups, world.requests]).toEqual([['v.douyin.com'], [SHORT]]);
  });

  it.each(
    [
      ...[
        '127.0.0.1',
        '10.1.2.3',
        '172.31.0.1',
        '192.168.1.1',
        '169.254.0.7',
        '100.64.0.1',
        '0.0.0.0',
        '224.0.0.1',
      ],
      ...[
        '::1',
        '::',
        'fd00::1',
        'fe80::1',
        '::ffff:10.0.0.1',
        '64:ff9b::a00:1',
        '2002:a00:1::',
        'nonsense',
      ],
    ]
      .map((address) => [[address]])
      .concat([[[PUBLIC_ADDRESS, '10.0.0.1']], [[]]]),
  )('makes no connection when the host resolves to %j', async (addresses) => {
    world.addresses['v.douyin.com'] = addresses;
    expect(await follow()).toBeNull();
    expect(world.dialled).toEqual([]);
  });

  it('checks the address again at each redirect', async () => {
    world.pages = { [SHORT]: 'http://t.cn/A6abcd', 't.cn/A6abcd': POST };
    world.addresses['t.cn'] = ['10.0.0.1'];
    expect(await follow()).toBeNull();
    expect(world.dialled).toEqual([PUBLIC_ADDRESS]);
  });

  it('takes a global IPv6 address for public', () => expect(isPublicAddress('2400::1')).toBe(true));

  it('gives up on a loop', async () => {
    world.pages[SHORT] = `https://${SHORT}`;
    expect(await follow()).toBeNull();
    expect(world.requests).toHaveLength(5);
  });

  it.each([
    ['a page', (response) => response.writeHead(200, { location: POST }).end()],
    ['an error', (response) => response.writeHead(503).end()],
    ['a dropped connection', (response) => response.destroy()],
    [
      'an oversized head',
      (response) => response.writeHead(302, { location: POST, padding: 'x'.repeat(40_000) }).end(),
    ],
  ])('learns nothing from %s', async (_what, page) => {
    world.pages[SHORT] = page;
    expect(await follow()).toBeNull();
  });

  it('hangs up on a body that never ends', async () => {
    let closed;
    world.pages[SHORT] = (response) => {
      closed = once(response, 'close');
      response.writeHead(302, { location: POST }).write('x'.repeat(1000));
    };
    expect(await follow()).toMatchObject({ kind: 'post' });
    await closed;
  });

  it('gives up on a server or a look-up that never answers', async () => {
    world.pages[SHORT] = () => undefined;
    expect(await follow(50)).toBeNull();
    world.addresses['v.douyin.com'] = new Promise(() => undefined);
    expect(await follow(50)).toBeNull();
  });
});

it("a secure connection goes to the given address under the host's name", async () => {
  const names = [];
  const server = createServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error('no certificate'));
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await once(
    internet.connect('127.0.0.1', new URL(`https://short.example:${server.address().port}`)),
    'error',
  );
  server.close();
  expect(names).toEqual(['short.example']);
});
