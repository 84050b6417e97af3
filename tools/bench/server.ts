import { freePort } from '@tandian/embedded';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Caller } from './load';

export async function until(check: () => Promise<boolean>, everyMs = 50): Promise<void> {
  const giveUpAt = Date.now() + 600_000;
  while (!(await check())) {
    if (Date.now() > giveUpAt) throw new Error(`Never came true: ${check.toString()}`);
    await setTimeout(everyMs);
  }
}

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** A built program as a process of its own, which logs to a file as it would in production. */
export class Server extends Caller {
  private constructor(
    private readonly child: ChildProcess,
    origin: string,
    basePath: string,
  ) {
    super(origin, basePath);
  }

  static async start(
    program: string,
    folder: string,
    environment: Record<string, string>,
    basePath = '',
  ): Promise<Server> {
    const port = await freePort();
    const logFile = join(folder, `${basename(program, '.js')}.log`);
    const log = openSync(logFile, 'w');
    const profile = process.env.BENCH_PROFILES;
    const flags = profile
      ? ['--cpu-prof', `--cpu-prof-dir=${join(profile, basename(program))}`]
      : [];
    const child = spawn(process.execPath, [...flags, program], {
      cwd: folder,
      env: { ...environment, PORT: String(port) },
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    running.add(child.on('exit', () => running.delete(child)));
    const origin = `http://127.0.0.1:${port}`;
    await until(async () => {
      if (!running.has(child)) throw new Error(readFileSync(logFile, 'utf8'));
      return (await fetch(`${origin}/readyz`).catch(() => undefined))?.ok ?? false;
    });
    return new Server(child, origin, basePath);
  }

  /** Resident memory in MB: as it is now, or the most that it has been. */
  megabytes(when: 'now' | 'peak' = 'peak'): number {
    const status = readFileSync(`/proc/${this.child.pid}/status`, 'utf8');
    return (
      Number(new RegExp(`${when === 'now' ? 'VmRSS' : 'VmHWM'}:\\s+(\\d+)`).exec(status)?.[1]) /
      1024
    );
  }

  async stop(): Promise<void> {
    await this.close();
    if (!running.has(this.child)) return;
    this.child.kill();
    await once(this.child, 'exit');
  }
}
