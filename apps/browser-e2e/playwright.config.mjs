import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

const chromium =
  process.env.CHROMIUM_PATH ??
  onPath('chromium', 'chromium-browser', 'google-chrome', 'chrome.exe');
if (!chromium) throw new Error('Found no Chromium on PATH. Install it, or set CHROMIUM_PATH.');

/** The same engine without a browser's window, which is a fifth of the work. It installs no app. */
const shell = onPath('chromium-headless-shell') ?? chromium;

const launching = (executablePath) => ({
  launchOptions: { executablePath, args: ['--disable-gpu', '--disable-quic'] },
});

export default defineConfig({
  testDir: 'src',
  testMatch: '*.browser.ts',
  outputDir: '../../test-results',
  globalSetup: './start-sandbox.mjs',
  // The stories share one marketplace and its review queues.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
  use: { actionTimeout: 15_000 },
  projects: [
    { name: 'shell', grepInvert: /is installable/, use: launching(shell) },
    { name: 'whole browser', grep: /is installable/, use: launching(chromium) },
  ],
});
