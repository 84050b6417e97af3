import { strict as assert } from 'node:assert';
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Deployment } from './deployment';
import { type Answer, type Call, drive, type Round } from './load';
import { Server } from './server';

/** Plain tables with few indexes, so that the baseline is as quick as such a claim can be. */
const TABLES = `
  DROP SCHEMA IF EXISTS baseline CASCADE;
  CREATE SCHEMA baseline;
  CREATE TABLE baseline.offer (id int PRIMARY KEY, slots int NOT NULL, taken int NOT NULL);
  CREATE TABLE baseline.task (
    id uuid PRIMARY KEY, offer_id int NOT NULL, influencer_id uuid NOT NULL, status text NOT NULL,
    created_at timestamptz NOT NULL, UNIQUE (offer_id, influencer_id)
  );
  CREATE TABLE baseline.event (id uuid PRIMARY KEY, type text NOT NULL, payload jsonb NOT NULL);
  INSERT INTO baseline.offer VALUES (1, 1000000000, 0)`;

const CLAIM = `
  WITH slot AS (
    UPDATE baseline.offer SET taken = taken + 1 WHERE id = 1 AND taken < slots RETURNING id
  ), task AS (
    INSERT INTO baseline.task SELECT uuidv7(), id, gen_random_uuid(), 'claimed', now() FROM slot RETURNING *
  )
  INSERT INTO baseline.event SELECT uuidv7(), 'task.claimed', to_jsonb(task) FROM task;`;

export interface Pgbench {
  readonly clients: number;
  /** Claims a second. */
  run(): Promise<number>;
}

/** A claim as one SQL statement on one hot row, at the number of clients that suits it best. */
export async function tunePgbench(deployment: Deployment, folder: string): Promise<Pgbench> {
  const script = join(folder, 'claim.sql');
  writeFileSync(script, CLAIM);
  async function run(clients: number, seconds: number): Promise<number> {
    await deployment.sql(TABLES);
    const options = `--no-vacuum --protocol=prepared --client=${clients} --time=${seconds}`.split(
      ' ',
    );
    const { stdout } = await promisify(execFile)('pgbench', [
      ...options,
      `--file=${script}`,
      deployment.url,
    ]);
    const claims = Number(/actually processed: (\d+)/.exec(stdout)?.[1]);
    // One that is in flight when the time is up may commit without being counted.
    assert((await deployment.figure('SELECT count(*) FROM baseline.event')) >= claims);
    return Number(/tps = ([\d.]+)/.exec(stdout)?.[1]);
  }
  let best = { clients: 0, perSecond: 0 };
  for (const clients of [1, 2, 4, 8, 16, 64]) {
    const perSecond = await run(clients, 2);
    if (perSecond > best.perSecond) best = { clients, perSecond };
  }
  return { clients: best.clients, run: () => run(best.clients, 4) };
}

export const startBareExpress = (folder: string): Promise<Server> =>
  Server.start(join(__dirname, 'bare-express.js'), folder, {});

/** Sends the same calls as the product got, and has them answered as the product answered one. */
export async function driveBare(
  bare: Server,
  { status, text }: Answer,
  callOf: (index: number) => Call,
): Promise<Round> {
  await bare.send({
    method: 'PUT',
    path: '/answer',
    body: { status, body: JSON.parse(text) as unknown },
  });
  return drive({ seconds: 3 }, (index) => {
    const call = callOf(index);
    return bare.send({ ...call, path: `/api/influencer/v1${call.path}` }, status);
  });
}
