import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

import { Client } from 'pg';
import { createLogger } from '@tandian/runtime';
import { openPlatform } from '../platform';
import { readSettings } from '@tandian/settings';

export async function query(url, text, values = []) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export const scratchFolder = () => mkdtempSync(join(process.env.TEST_DIRECTORY, 'scratch-'));

export async function createDatabase(template = 'migrated', options = '') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(
    process.env.TEST_POSTGRES_URL,
    `CREATE DATABASE ${name} TEMPLATE ${template} ${options}`,
  );
  return process.env.TEST_POSTGRES_URL.replace(/postgres$/, name);
}

/** The settings of a new deployment on the test servers. */
export const testEnvironment = async (more = {}) => ({
  PORT: '0',
  DATABASE_URL: more.DATABASE_URL ?? (await createDatabase()),
  ...(process.env.TEST_REDIS_URL
    ? { REDIS_URL: process.env.TEST_REDIS_URL }
    : { TANDIAN_QUEUE: 'postgres' }),
  TANDIAN_DATA_DIR: scratchFolder(),
  TANDIAN_RATE_LIMITS: 'off',
  ...more,
});

/** A real platform on a database of its own, for the tests of one suite. */
export function usePlatform(more = {}) {
  const platform = { logs: [] };
  beforeAll(async () => {
    const logger = createLogger('info', { write: (line) => platform.logs.push(JSON.parse(line)) });
    Object.assign(platform, await openPlatform(readSettings(await testEnvironment(more)), logger));
  });
  afterAll(() => platform.close());
  return platform;
}

/** Waits for a truthy answer, and gives it. The limit is for a hang, not a measure of speed. */
export async function until(check, limitMs = 120_000) {
  for (const giveUpAt = Date.now() + limitMs; Date.now() < giveUpAt; await setTimeout(40)) {
    const answer = await check();
    if (answer) return answer;
  }
  throw new Error(`Never came true: ${check.toString()}`);
}

/** Stores an aggregate, loads it, and expects the same state back. */
export async function expectRoundTrip(repository, root, expected = root.state) {
  await repository.add(root);
  expect((await repository.get(root.state.id)).state).toEqual(expected);
}
