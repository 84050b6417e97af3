import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fail, root } from '../workspace/steps.mjs';

/** Runs Redocly without its telemetry and its look for updates, and answers with what it printed. */
export function redocly(...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/@redocly/cli/bin/cli.js', ...args, '--config', join(root, 'tools/openapi/redocly.yaml')],
    {
      cwd: root,
      env: { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' },
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  if (status !== 0) fail(`redocly ${args[0]} failed.\n${stdout}${stderr}`);
  return stdout;
}
