import { StartFailure } from '@tandian/settings';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PidFile } from './processes';
import { ServerProcess } from './server-process';

/** The folder of the embedded default. One process at a time owns it and runs its servers. */
export class DataDirectory {
  readonly #owner: PidFile;
  readonly #urlFile: string;

  constructor(readonly path: string) {
    this.#owner = new PidFile(join(path, 'tandian.pid'));
    this.#urlFile = join(path, 'database-url');
  }

  /** The database of a Tandian that is running from this folder now, for a second command to use. */
  runningDatabaseUrl(): string | undefined {
    return this.#owner.runningPid() && existsSync(this.#urlFile)
      ? readFileSync(this.#urlFile, 'utf8')
      : undefined;
  }

  /** Takes the folder, also from an owner that was killed, and ends any Redis which that one left. */
  async acquire(): Promise<void> {
    const pid = this.#owner.runningPid();
    if (pid) {
      throw new StartFailure(
        `Tandian is already running from ${this.path} (pid ${pid}). Stop it, or set TANDIAN_DATA_DIR.`,
      );
    }
    try {
      mkdirSync(this.path, { recursive: true, mode: 0o700 });
      this.release();
      this.#owner.create(process.pid);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new StartFailure(`TANDIAN_DATA_DIR: cannot write to ${this.path} (${code}).`);
    }
    await new ServerProcess('redis', this.path).stop();
  }

  announce(databaseUrl: string): void {
    writeFileSync(this.#urlFile, databaseUrl, { mode: 0o600 });
  }

  release(): void {
    rmSync(this.#urlFile, { force: true });
    this.#owner.remove();
  }
}
