import { createLogger } from '@tandian/runtime';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Database } from './database';
import { isDatabaseUnavailable } from './database-errors';

const READY = Buffer.from('Z\0\0\0\x05I');
const FIELDS = 'SFATAL\0C57P01\0Mterminating connection\0\0';
const FATAL = Buffer.from(`E\0\0\0${String.fromCharCode(FIELDS.length + 4)}${FIELDS}`);

it('survives a connection that is cut in the very packet that makes it ready', async () => {
  const url = new URL(process.env.TEST_POSTGRES_URL);
  const port = Number(url.port);
  let cuts = 1;
  const proxy = createServer((client) => {
    const server = connect(port, '127.0.0.1').on('error', () => undefined);
    client.on('error', () => undefined).pipe(server);
    server
      .on('end', () => client.end())
      .on('data', (packet) => {
        if (packet.subarray(-READY.length).equals(READY) && cuts-- > 0)
          client.end(Buffer.concat([packet, FATAL]));
        else client.write(packet);
      });
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  url.port = String(proxy.address().port);
  const database = new Database(url.href, 1, createLogger('silent'));
  const ask = () => database.transaction(() => database.query`SELECT 1 AS one`);

  try {
    expect(isDatabaseUnavailable(await ask().catch((error) => error))).toBe(true);
    expect(await ask()).toEqual([{ one: 1 }]);
  } finally {
    await database.close();
    proxy.close();
  }
});
