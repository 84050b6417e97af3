// Installs the package in an empty folder and uses it there, as a new user would.
// With --git it is installed from this repository's last commit, else from `npm pack`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startSandbox } from './scratch-sandbox.mjs';
import { root, webClients } from './steps.mjs';

const folder = mkdtempSync(join(tmpdir(), 'tandian-package-'));
const installed = join(folder, 'node_modules', 'tandian');

const run = (cwd, file, ...args) =>
  execFileSync(file, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function source() {
  if (process.argv.includes('--git'))
    return `git+${pathToFileURL(root).href}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`;
  run(root, 'npm', 'pack', '--loglevel=error', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

function checkContents() {
  const strays = readdirSync(installed, { recursive: true }).filter((path) =>
    /^(apps|libs|tools|\.ci|nx\.json|tsconfig)|^(?!node_modules).*\.tsx?$/.test(path),
  );
  assert.deepEqual(strays, [], 'The package holds sources, tests or tooling.');

  // The providers' libraries load only when they are used, which the demo would not notice.
  const program = join(installed, 'dist', 'cli.js');
  const imports = readFileSync(program, 'utf8').matchAll(
    /\b(?:require|import|__filename\))\("([^"]+)"\)/g,
  );
  for (const [, name] of imports) createRequire(program).resolve(name);
}

async function checkPage(address) {
  const page = await fetch(address);
  const parts = [...(await page.text()).matchAll(/<script[^>]* src="([^"]+)"/g)];
  assert.ok(page.ok && parts.length > 0, `${address} is not served.`);
  for (const [, path] of parts) {
    const script = await fetch(new URL(path, page.url));
    assert.match(script.headers.get('content-type'), /javascript/, `${path} is not served.`);
    await script.arrayBuffer();
  }
}

try {
  const from = source();
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--loglevel=error', from);
  checkContents();

  const { url, stop } = await startSandbox(folder, ['npx', '--no', 'tandian', 'start', '--demo']);
  try {
    const story = run(folder, process.execPath, join(installed, 'examples', 'main-path.mjs'), url);
    assert.match(story, /The influencer has CNY 199\.00[^]*The order is completed/);
    for (const name of webClients) {
      await checkPage(`${url}/${name}/`);
      await checkPage(`${url}/api/${name}/v1/docs`);
    }
  } finally {
    await stop();
  }
  console.log(`Installed from ${from}, it runs the main path and serves the clients.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
