import { packageVersion } from '@tandian/runtime';
import { StartFailure } from '@tandian/settings';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { dumpDatabase, loadDatabase } from './database-dump';

const manifestSchema = z.object({
  format: z.literal(1),
  version: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int() })),
});

async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'tandian-backup-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A .tar.gz of `manifest.json`, `tables/` and `files/`. It appears under its name only when whole. */
export async function writeBackup(
  archive: string,
  databaseUrl: string,
  filesFolder: string,
): Promise<void> {
  if (existsSync(archive)) throw new StartFailure(`${archive} already exists.`);
  const { create } = await import('tar');
  const unfinished = `${archive}.unfinished`;
  await writeFile(unfinished, '', { mode: 0o600 }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new StartFailure(`Cannot write ${archive} (${code}).`);
  });
  await inScratchFolder(async (folder) => {
    await mkdir(join(folder, 'tables'));
    const manifest = {
      format: 1,
      version: packageVersion(),
      ...(await dumpDatabase(databaseUrl, join(folder, 'tables'))),
    };
    await writeFile(join(folder, 'manifest.json'), JSON.stringify(manifest));
    // After the rows: a file is written before the row that names it, so none that is named is missed.
    await (existsSync(filesFolder)
      ? cp(filesFolder, join(folder, 'files'), { recursive: true })
      : mkdir(join(folder, 'files')));
    await create({ file: unfinished, cwd: folder, gzip: true, portable: true }, [
      'manifest.json',
      'tables',
      'files',
    ]);
  });
  await rename(unfinished, archive);
}

/** Leaves the database as the backup's release had it, ready to be migrated. */
export async function restoreBackup(
  archive: string,
  databaseUrl: string,
  filesFolder: string,
): Promise<void> {
  const { extract } = await import('tar');
  await inScratchFolder(async (folder) => {
    let manifest;
    try {
      // In step, so that nothing is still being written when a broken archive's folder is removed.
      extract({ sync: true, file: archive, cwd: folder, strict: true, preserveOwner: false });
      manifest = manifestSchema.parse(
        JSON.parse(await readFile(join(folder, 'manifest.json'), 'utf8')),
      );
    } catch {
      throw new StartFailure(
        existsSync(archive)
          ? `${archive} is not a whole Tandian backup.`
          : `There is no file ${archive}.`,
      );
    }
    await loadDatabase(databaseUrl, join(folder, 'tables'), manifest, () =>
      cp(join(folder, 'files'), filesFolder, { recursive: true }),
    );
  });
}
