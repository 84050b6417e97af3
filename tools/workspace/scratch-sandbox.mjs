import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from './steps.mjs';

/** Runs a `tandian start` command line in `folder`, on a free port and away from any local setting. */
export async function startSandbox(folder, [file, ...args]) {
  // npx passes no signal on, so it gets a process group, which is signalled whole as by Ctrl-C.
  const detached = file === 'npx';
  const server = spawn(file, args, {
    detached,
    cwd: folder,
    env: { PATH: process.env.PATH, PORT: '0', TANDIAN_RATE_LIMITS: 'off' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'close');
  async function stop() {
    if (detached && server.exitCode === null) process.kill(-server.pid, 'SIGINT');
    else server.kill();
    await exited;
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

/** Starts the built product on a new database, which goes when it stops. */
export async function startScratchSandbox(...options) {
  const folder = mkdtempSync(join(tmpdir(), 'tandian-'));
  const remove = () => rmSync(folder, { recursive: true });
  const command = [process.execPath, join(root, 'dist', 'cli.js'), 'start', ...options];
  const { url, stop } = await startSandbox(folder, command).catch((error) => {
    remove();
    throw error;
  });
  return { url, stop: () => stop().then(remove) };
}
