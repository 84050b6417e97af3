import { useStallingServer } from '@tandian/loopback';
import { createLogger } from '@tandian/runtime';
import { text } from 'node:stream/consumers';
import { s3Storage } from './s3-storage';

const s3Error = (response, status, code) =>
  response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);

const server = useStallingServer(({ url }, response) => {
  if (url.includes('/whole')) response.end('a picture');
  if (url.includes('/half')) response.writeHead(200, { 'content-length': 9 }).write('a pic');
  if (url.includes('/missing')) s3Error(response, 404, 'NoSuchKey');
  if (url.includes('/denied')) s3Error(response, 403, 'AccessDenied');
});

const logs = [];
const storageWith = (timeLimitMs) =>
  s3Storage(
    {
      bucket: 'tandian',
      region: 'us-east-1',
      endpoint: server.url,
      credentials: { accessKeyId: 'key', secretAccessKey: 'secret' },
      forcePathStyle: true,
    },
    createLogger('error', { write: (line) => logs.push(line) }),
    timeLimitMs,
  );
const unavailable = { kind: 'unavailable', message: expect.stringContaining('file storage') };

describe('S3 storage', () => {
  it('gives a file, or nothing if there is none', async () => {
    expect(await text(await storageWith().open('whole'))).toBe('a picture');
    expect(await storageWith().open('missing')).toBeUndefined();
  });

  it.each([
    ['an upload that gets no answer', (storage) => storage.put('silent', Buffer.from('a'))],
    ['a download that gets no answer', (storage) => storage.open('silent')],
    ['a download that stops half-way', (storage) => storage.open('half')],
    ['a removal that gets no answer', (storage) => storage.remove('silent')],
  ])('gives up %s, and hangs up', async (_what, use) => {
    await expect(use(storageWith(200))).rejects.toMatchObject(unavailable);
    await server.untilOpen(0);
  });

  it('serves a request while sixty others hang', async () => {
    const storage = storageWith(600_000);
    const hanging = Promise.allSettled(Array.from({ length: 60 }, () => storage.open('silent')));
    await server.untilOpen(60);

    expect(await text(await storage.open('whole'))).toBe('a picture');

    for (const response of server.open) response.end();
    await hanging;
  });

  it("logs the store's own reason for a refusal", async () => {
    await expect(storageWith().put('denied', Buffer.from('a'))).rejects.toMatchObject(unavailable);
    expect(logs.at(-1)).toContain('AccessDenied');
  });
});
