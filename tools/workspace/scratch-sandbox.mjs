import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from './steps.mjs';

/** Starts the built product on a free port and a new database, away from any local setting. */
export async function startScratchSandbox(...options) {
  const folder = mkdtempSync(join(tmpdir(), 'tandian-'));
  const server = spawn(process.execPath, [join(root, 'dist', 'cli.js'), 'start', ...options], {
    cwd: folder,
    env: { PATH: process.env.PATH, PORT: '0', TANDIAN_RATE_LIMITS: 'off' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  async function stop() {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  }
  for await (const line of createInterface(server.stdout)) {
    const url = /running at (\S+)/.exec(line)?.[1];
    if (!url) continue;
    // Its log must go on being read, or the server would block on a full pipe.
    setImmediate(() => server.stdout.resume());
    return { url, stop };
  }
  await stop();
  throw new Error('The sandbox stopped before it was ready.');
}
