import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from './visitor';

const TILE = `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
  <rect width="256" height="256" fill="#e8efe4" /><path d="M0 128H256M128 0V256" stroke="#fff" stroke-width="12" />
</svg>`;

const HOUSE = {
  lat: '30.2585',
  lon: '120.1605',
  display_name: '18, 示例路, 上城区, 杭州市',
  place_rank: 30,
};
const STREET = { ...HOUSE, lat: '30.26', display_name: '示例路, 上城区, 杭州市', place_rank: 26 };

/** Gives the tests around it a sandbox of their own, with a loopback Nominatim and loopback tiles in GCJ-02. */
export function useMapServices() {
  const services = { url: '', tileRequests: [] };
  const server = createServer((request, response) => {
    if (request.url.startsWith('/search')) return response.end(JSON.stringify([HOUSE, STREET]));
    services.tileRequests.push({ referrer: request.headers.referer });
    response.setHeader('content-type', 'image/svg+xml').end(TILE);
  });
  let folder, sandbox, sharedUrl;

  test.beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    services.url = `http://127.0.0.1:${server.address().port}`;
    folder = mkdtempSync(join(tmpdir(), 'tandian-'));
    writeFileSync(
      join(folder, '.env'),
      [
        'TANDIAN_GEOCODER=nominatim',
        `TANDIAN_GEOCODER_URL=${services.url}`,
        `TANDIAN_MAP_TILES_URL=${services.url}/{z}/{x}/{y}.svg`,
        'TANDIAN_MAP_TILES_SYSTEM=gcj02',
        'TANDIAN_MAP_ATTRIBUTION=© <u>Example</u> Maps',
      ].join('\n'),
    );
    const { startSandboxIn } = await import('../../start-sandbox.mjs');
    const cli = join(__dirname, '../../../../dist/cli.js');
    sandbox = await startSandboxIn(folder, [process.execPath, cli, 'start']);
    sharedUrl = process.env.TANDIAN_URL;
    process.env.TANDIAN_URL = sandbox.url;
  });

  test.afterAll(async () => {
    if (sharedUrl) process.env.TANDIAN_URL = sharedUrl;
    await sandbox?.stop();
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  return services;
}
