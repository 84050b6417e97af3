import { StartFailure } from '@tandian/settings';
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { type Launcher, postgresLauncher, removeCopiedBinaries } from './postgres-launcher';
import { pidExists } from './processes';
import { type EmbeddedServer, freePort, ServerProcess } from './server-process';

const USER = 'tandian';

/** Builds the cluster aside and moves it in whole, so that a start that is killed leaves no half. */
function initialise(folder: string, launch: Launcher): void {
  const cluster = mkdtempSync(join(folder, 'new-'));
  const { file, args, options } = launch('initdb', cluster, [
    `--username=${USER}`,
    '--pwfile=../password',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
  ]);
  const { status, stderr, error } = spawnSync(file, args, options);
  if (status !== 0) {
    const cause = error?.message ?? stderr.toString().trim().split('\n')[0];
    throw new StartFailure(`The embedded PostgreSQL could not be set up: ${cause}`);
  }
  renameSync(cluster, join(folder, 'data'));
}

/** Our server is known to have ended, so a process with its id is a stranger that would block the start. */
function removeMisleadingLock(data: string): void {
  const lock = join(data, 'postmaster.pid');
  if (!existsSync(lock)) return;
  const pid = parseInt(readFileSync(lock, 'utf8'), 10);
  if (!(pid > 0) || pidExists(pid)) rmSync(lock);
}

async function acceptsConnections(connectionString: string): Promise<boolean> {
  const client = new Client({ connectionString, connectionTimeoutMillis: 2000 });
  try {
    await client.connect();
    await client.end();
    return true;
  } catch {
    return false;
  }
}

/** A private PostgreSQL on a free loopback port, with its files and its password in `directory`. */
export async function startPostgres(
  directory: string,
  configuration: Readonly<Record<string, string>> = {},
): Promise<EmbeddedServer> {
  const folder = join(directory, 'postgres');
  const data = join(folder, 'data');
  const passwordFile = join(folder, 'password');
  const server = new ServerProcess('postgres', directory);
  const stop = async (): Promise<void> => {
    await server.stop();
    removeCopiedBinaries(folder);
  };

  await stop();
  if (!existsSync(data)) {
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 });
  }
  try {
    const launch = postgresLauncher(folder);
    if (!existsSync(data)) initialise(folder, launch);
    removeMisleadingLock(data);

    const port = configuration.port ?? (await freePort());
    const url = `postgresql://${USER}:${readFileSync(passwordFile, 'utf8')}@127.0.0.1:${port}/postgres`;
    const options = Object.entries({
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      max_connections: 300,
      jit: 'off',
      ...configuration,
    });
    const args = options.flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const { ended } = await server.start(launch('postgres', data, args), () =>
      acceptsConnections(url),
    );
    return { url, ended, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
