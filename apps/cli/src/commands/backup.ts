import { restoreBackup, writeBackup } from '@tandian/backup';
import { loadSettings } from '@tandian/composition';
import { migrate } from '@tandian/database';
import { filesFolderOf } from '@tandian/host';
import type { Process } from '@tandian/runtime';
import { StartFailure } from '@tandian/settings';
import { existsSync } from 'node:fs';
import { say } from '../say';
import { withAnyDatabase, withDatabase } from '../services';

export async function backUp(process: Process, file: string | undefined): Promise<void> {
  const settings = loadSettings();
  if (!settings.databaseUrl && !existsSync(settings.dataDirectory))
    throw new StartFailure(
      `TANDIAN_DATA_DIR: there is nothing at ${settings.dataDirectory} to back up.`,
    );
  const archive =
    file ?? `tandian-${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}.tar.gz`;
  const { databaseUrl } = await withAnyDatabase(process, settings);
  await writeBackup(archive, databaseUrl, filesFolderOf(settings));
  say(
    `Wrote ${archive}${settings.s3 ? ', without the files, which are in TANDIAN_S3_BUCKET' : ''}.`,
  );
  process.exit();
}

export async function restore(process: Process, archive: string): Promise<void> {
  const settings = loadSettings();
  const { databaseUrl } = await withDatabase(process, settings);
  await restoreBackup(archive, databaseUrl, filesFolderOf(settings));
  await migrate(databaseUrl);
  say(`Restored ${archive}.`);
  process.exit();
}
