import { packageRoot } from '@tandian/runtime';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { walkTheMainPath } from './support/main-path';
import { adminEnvironment, startAllInOne, startApart, stopProcesses } from './support/processes';

afterEach(stopProcesses);

describe('the main path', () => {
  it('runs all in one process', async () => {
    await walkTheMainPath(await startAllInOne());
  });

  it('runs with the four apps as separate processes', async () => {
    await walkTheMainPath(await startApart());
  });

  it('is what the example script walks', async () => {
    const market = await startAllInOne();
    const script = join(packageRoot(), 'examples', 'main-path.mjs');
    const { stdout } = await promisify(execFile)(process.execPath, [script, market.urls.merchant], {
      env: adminEnvironment,
    });
    expect(stdout).toContain('The influencer has CNY 199.00');
    expect(stdout).toContain('The order is completed');
    await market.expectBalancedBooks();
  });
});
