import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { binariesOnPath } from './postgres-binaries';

const folder = mkdtempSync(join(tmpdir(), 'tandian-binaries-'));
afterAll(() => rmSync(folder, { recursive: true }));

function installation({ version = '18.1', cube = true, server = true } = {}) {
  const root = mkdtempSync(join(folder, 'pg-'));
  const program = (name, ...lines) =>
    writeFileSync(join(root, 'bin', name), `#!/bin/sh\necho '${lines.join('\n')}'`, {
      mode: 0o755,
    });
  mkdirSync(join(root, 'bin'));
  mkdirSync(join(root, 'share/extension'), { recursive: true });
  program('pg_config', `PostgreSQL ${version}`, join(root, 'bin'), join(root, 'share'));
  if (server) program('initdb');
  if (cube) writeFileSync(join(root, 'share/extension/cube.control'), '');
  return root;
}

describe('a PostgreSQL on the path', () => {
  it.each([
    ['another major version', { version: '15.18' }],
    ['no cube extension', { cube: false }],
    ['only the client programs', { server: false }],
  ])('is passed over for the next if it has %s', (_, flaw) => {
    const [unfit, fit] = [join(installation(flaw), 'bin'), installation()];
    expect(binariesOnPath(unfit)).toBeUndefined();
    expect(binariesOnPath([unfit, folder, join(fit, 'bin')].join(delimiter))).toBe(fit);
  });
});
