// What must be there before the code can run. These files use nothing but Node itself, because they
// run in a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

export const webClients = ['merchant', 'influencer', 'admin'];
const webSources = [...webClients.map((name) => `apps/${name}-web`), 'libs/ui'];

const foldersIn = (path) => readdirSync(join(root, path)).map((name) => `${path}/${name}`);

export function fail(message) {
  console.error(`tandian: ${message}`);
  process.exit(1);
}

function digestOf(paths, hash = createHash('sha256')) {
  for (const path of paths) {
    const full = join(root, path);
    if (!existsSync(full) || /(\.spec\.ts|e2e|testing|generated|node_modules)$/.test(path))
      continue;
    if (statSync(full).isDirectory())
      digestOf(
        readdirSync(full)
          .sort()
          .map((name) => join(path, name)),
        hash,
      );
    else hash.update(path).update(readFileSync(full));
  }
  return hash;
}

/** Runs Node with `args`, unless it last succeeded on the same `inputs` and its `output` is still there. */
function step({ doing, inputs, output, args, quiet }) {
  const stamp = join(root, output, '.stamp');
  const digest = digestOf(inputs).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.log(`${doing}…`);
  rmSync(stamp, { force: true });
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_HIDE_UPDATE_MESSAGE: '1' };
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    env,
    stdio: quiet ? 'pipe' : 'inherit',
  });
  if (status !== 0) fail(`${doing} failed.\n${stderr ?? ''}`.trim());
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/** npm writes its own record last, so one that lists the lock file's versions means a whole install. */
function isInstalled() {
  const packagesIn = (path) =>
    existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), 'utf8')).packages : {};
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || optional || devOptional || installed[path]?.version === version,
  );
}

export function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Node 20.19 or later is needed, and this is ${process.version}.`);
  if (isInstalled()) return;
  console.log('Installing the dependencies…');
  const args = [
    'ci',
    '--include=dev',
    '--include=optional',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  const npm = process.env.npm_execpath;
  const options = { cwd: root, stdio: 'inherit' };
  const { status } = npm
    ? spawnSync(process.execPath, [npm, ...args], options)
    : spawnSync('npm', args, options);
  if (status !== 0) fail('Installing the dependencies failed.');
}

export function prepare() {
  install();
  step({
    doing: 'Generating the database client',
    inputs: ['prisma/schema', 'package-lock.json'],
    output: 'libs/platform/database/src/generated',
    args: ['node_modules/prisma/build/index.js', 'generate'],
    quiet: true,
  });
  step({
    doing: 'Building',
    inputs: [
      ...['apps', 'libs'].flatMap(foldersIn).filter((path) => !webSources.includes(path)),
      'prisma/schema',
      'tools/workspace',
      'package-lock.json',
      'tsconfig.base.json',
    ],
    output: 'dist',
    args: ['tools/workspace/build.mjs'],
  });
}

/** Apart from `prepare`, so that neither a change to the servers nor their tests wait for it. */
export function buildWebClients() {
  step({
    doing: 'Building the web clients',
    inputs: [...webSources, 'libs/shared', 'tools/workspace', 'package-lock.json'],
    output: 'dist/web',
    args: ['tools/workspace/build-web.mjs'],
  });
}
