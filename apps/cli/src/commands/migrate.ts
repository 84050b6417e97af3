import { loadSettings } from '@tandian/composition';
import { migrate } from '@tandian/database';
import type { Process } from '@tandian/runtime';
import { say } from '../say';
import { withAnyDatabase } from '../services';

export async function migrateDatabase(process: Process): Promise<void> {
  const { databaseUrl } = await withAnyDatabase(process, loadSettings());
  const applied = await migrate(databaseUrl);
  say(...applied.map((name) => `Applied ${name}`), 'The database is up to date.');
  process.exit();
}
