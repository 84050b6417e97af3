// What must be there before the code can run. These files use nothing but Node itself, because they
// run in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

export const webClients = ['merchant', 'influencer', 'admin'];

export function fail(message) {
  console.error(`tandian: ${message}`);
  process.exit(1);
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

const NX_SETTINGS = {
  // A .env file holds the product's settings, which must not reach the build.
  NX_LOAD_DOT_ENV_FILES: 'false',
  // A process for each of Nx's own plugins would double the time of a build that is cached.
  NX_ISOLATE_PLUGINS: 'false',
};

/** Has Nx build the projects, or take them from its cache. Its report is shown only if it fails. */
function build(...filters) {
  install();
  console.log('Building what has changed…');
  const nx = createRequire(import.meta.url).resolve('nx/bin/nx.js');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [nx, 'run-many', '--targets=build', ...filters],
    { cwd: root, env: { ...process.env, ...NX_SETTINGS }, encoding: 'utf8' },
  );
  if (status !== 0) fail(`Building failed.\n${stdout}${stderr}`.trim());
}

/** Leaves out the web clients, so that the servers' tests do not wait for them. */
export const buildServers = () => build('--exclude=tag:type:web');

export const buildEverything = () => build();
