import { StartFailure } from '@tandian/settings';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { binariesOnPath, packagedBinaries, runs, type User } from './postgres-binaries';
import type { Command } from './server-process';

/** Makes the command that runs one of PostgreSQL's programs on a data folder. */
export type Launcher = (program: 'initdb' | 'postgres', data: string, args: string[]) => Command;

const COPY_PREFIX = 'tandian-postgres-';

function unprivilegedUser(): User {
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    Number(spawnSync('id', [flag, 'postgres']).stdout?.toString()),
  );
  const nobody = 65_534;
  return uid && gid ? { uid, gid } : { uid: nobody, gid: nobody };
}

/** False where root may not give files away, as in a container that maps no other user. */
function handOver(folder: string, { uid, gid }: User): boolean {
  try {
    if (statSync(folder).uid !== uid)
      execFileSync('chown', ['-R', `${uid}:${gid}`, folder], { stdio: 'ignore' });
    chownSync(folder, uid, gid);
    return spawnSync('true', { uid, gid }).status === 0;
  } catch {
    return false;
  }
}

/** For binaries under a folder that only root may enter. The copy stays root's, and read-only to others. */
function copyToReachablePlace(binaries: string, folder: string): string {
  const copy = mkdtempSync(join('/tmp', COPY_PREFIX));
  writeFileSync(`${folder}.binaries`, copy);
  cpSync(binaries, copy, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !path.endsWith('.a'),
  });
  chmodSync(copy, 0o755);
  execFileSync('chmod', ['-R', 'a+rX', copy]);
  return copy;
}

export function removeCopiedBinaries(folder: string): void {
  const note = `${folder}.binaries`;
  if (!existsSync(note)) return;
  const copy = readFileSync(note, 'utf8');
  if (basename(copy).startsWith(COPY_PREFIX)) rmSync(copy, { recursive: true, force: true });
  rmSync(note);
}

/**
 * PostgreSQL refuses to run as root. So root runs it as another user, who is started inside the data
 * folder and names it by `/proc/self/cwd`, and so needs no right to the folders above. Where there
 * can be no other user, a user namespace hides that root is root.
 */
export function postgresLauncher(folder: string): Launcher {
  const user = process.getuid?.() === 0 ? unprivilegedUser() : undefined;
  const binaries = binariesOnPath(process.env['PATH'] ?? '', user) ?? packagedBinaries();
  const direct: Launcher = (program, data, args) => ({
    file: join(binaries, 'bin', program),
    args: ['-D', data, ...args],
    options: { cwd: data },
  });
  if (!user) return direct;

  if (handOver(folder, user)) {
    const reachable = runs(binaries, user) ? binaries : copyToReachablePlace(binaries, folder);
    return (program, data, args) => {
      handOver(data, user);
      return {
        file: join(reachable, 'bin', program),
        args: ['-D', existsSync('/proc/self/cwd') ? '/proc/self/cwd' : data, ...args],
        options: { ...user, cwd: data },
      };
    };
  }

  if (spawnSync('unshare', ['-U', 'true']).status !== 0) {
    throw new StartFailure(
      'PostgreSQL cannot run as root, and root cannot become another user here. Run as another user, or set DATABASE_URL.',
    );
  }
  return (...request) => {
    const { file, args, options } = direct(...request);
    return { file: 'unshare', args: ['-U', file, ...args], options };
  };
}
