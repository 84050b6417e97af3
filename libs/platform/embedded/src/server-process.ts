import { StartFailure } from '@tandian/settings';
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PidFile } from './processes';

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly options?: SpawnOptions;
}

export interface EmbeddedServer {
  readonly url: string;
  /** Settles when the server has ended, for whatever reason. */
  readonly ended: Promise<unknown>;
  stop(): Promise<void>;
}

const PATIENCE_MS = 120_000;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A private server's process, with its pid file and its log in the data folder. */
export class ServerProcess {
  readonly #pidFile: PidFile;
  readonly #logPath: string;

  constructor(
    private readonly name: string,
    directory: string,
  ) {
    this.#pidFile = new PidFile(join(directory, `${name}.pid`));
    this.#logPath = join(directory, `${name}.log`);
  }

  /** Also ends one that a killed Tandian left behind. SIGINT is a clean, quick stop to both servers. */
  async stop(): Promise<void> {
    const pid = this.#pidFile.runningPid();
    if (pid) process.kill(pid, 'SIGINT');
    for (
      const giveUpAt = Date.now() + PATIENCE_MS;
      this.#pidFile.runningPid();
      await setTimeout(20)
    ) {
      if (Date.now() > giveUpAt)
        throw new StartFailure(`The embedded ${this.name} (pid ${pid}) does not stop.`);
    }
    this.#pidFile.remove();
  }

  async start(
    { file, args, options }: Command,
    isReady: () => Promise<boolean>,
  ): Promise<Pick<EmbeddedServer, 'ended'>> {
    const log = openSync(this.#logPath, 'w', 0o600);
    // In a group of its own, Ctrl-C reaches it only through us, after the last request has finished.
    const child = spawn(file, args, { ...options, detached: true, stdio: ['ignore', log, log] });
    closeSync(log);
    if (child.pid) this.#pidFile.create(child.pid);
    const ended = once(child, 'exit').catch(() => undefined);

    for (const giveUpAt = Date.now() + PATIENCE_MS; !(await isReady()); await setTimeout(30)) {
      if (this.#pidFile.runningPid() && Date.now() < giveUpAt) continue;
      await this.stop();
      const lines = readFileSync(this.#logPath, 'utf8').trim().split('\n');
      const cause = lines.find((line) => line.includes('FATAL')) ?? lines.at(-1);
      throw new StartFailure(
        `The embedded ${this.name} did not start: ${cause} (see ${this.#logPath})`,
      );
    }
    return { ended };
  }
}
