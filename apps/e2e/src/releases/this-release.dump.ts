import { writeBackup } from '@tandian/backup';
import { lifeCycles } from '@tandian/common-routes';
import { filesFolderOf } from '@tandian/host';
import { packageVersion } from '@tandian/runtime';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { useMarketplace } from '../support/in-process';
import { reachEveryState } from './every-state';
import { filesOfRelease, listOf, readList } from './release-files';

// Run by `npm run release:dump`. It is a test so that it has the tests' servers and scenes.

const market = useMarketplace({ withWorker: false, shortcuts: false });

/** These depend on the rules and the address of the day, not on what is stored. */
const storedOnly = (name, value) => (['actions', 'payUrl'].includes(name) ? undefined : value);

it('writes a backup with a record in every state, and what the API says of it', async () => {
  const readers = { admin: market.admin, merchant: await reachEveryState(market) };
  const answers = {};
  for (const [record, { statuses }] of Object.entries(lifeCycles)) {
    for (const path of [
      listOf(record),
      ...statuses.map((it) => `${listOf(record)}?status=${it}`),
    ]) {
      answers[path] = await readList(path, readers);
      expect([path, answers[path].length]).not.toEqual([path, 0]);
    }
  }
  for (const path of ['/events', '/ledger/entries', '/payout-batches'])
    answers[path] = await readList(path, readers);

  const files = filesOfRelease(packageVersion());
  rmSync(dirname(files.backup), { recursive: true, force: true });
  mkdirSync(dirname(files.backup), { recursive: true });
  writeFileSync(files.answers, gzipSync(JSON.stringify(answers, storedOnly)));
  const { settings } = market.app.platform;
  await writeBackup(files.backup, settings.databaseUrl, filesFolderOf(settings));
});
