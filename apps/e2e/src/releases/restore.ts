import { restoreBackup } from '@tandian/backup';
import { migrate } from '@tandian/database';
import { createDatabase, query, scratchFolder } from '@tandian/host/testing';
import { join } from 'node:path';
import { startInProcess } from '../support/in-process';

/** Sets business time back to the backup's, so that no deadline depends on today's date. */
async function resumeWhereItStopped(url) {
  await query(
    url,
    `UPDATE platform.deployment
     SET clock_offset_ms = 1000 * extract(epoch FROM (SELECT max(occurred_at) FROM platform.event)) - $1::bigint`,
    [Date.now()],
  );
  await query(url, `UPDATE platform.inbox SET due_at = now() WHERE status = 'pending'`);
}

/**
 * Today's code on an earlier release's backup. No worker runs, so its pending events wait. `amend` gets the
 * database before it is migrated.
 */
export async function startFromBackup(backup, amend) {
  const environment = {
    DATABASE_URL: await createDatabase('template0'),
    TANDIAN_DATA_DIR: scratchFolder(),
  };
  await restoreBackup(
    backup,
    environment.DATABASE_URL,
    join(environment.TANDIAN_DATA_DIR, 'files'),
  );
  await resumeWhereItStopped(environment.DATABASE_URL);
  await amend?.(environment.DATABASE_URL);
  await migrate(environment.DATABASE_URL);
  const market = await startInProcess({ environment, withWorker: false });
  for (const upgrade of market.app.upgrades) await upgrade.run(market.app.platform.logger);
  return market;
}
