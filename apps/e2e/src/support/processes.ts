import { createDatabase, scratchFolder, testEnvironment, until } from '@tandian/host/testing';
import { packageRoot } from '@tandian/runtime';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ADMIN, Marketplace } from './marketplace';

const running = new Set();

export const stopProcesses = () => Promise.all([...running].map((it) => it.stop()));

afterAll(stopProcesses);
// A worker keeps its modules. This one must load again, so that the next suite gets the hook too.
delete require.cache[__filename];

export const adminEnvironment = {
  TANDIAN_ADMIN_EMAIL: ADMIN.email,
  TANDIAN_ADMIN_PASSWORD: ADMIN.password,
};

/** The built product as a process of its own. It sees no setting but those given. */
export class Tandian {
  output = '';

  constructor(args, environment = {}, { program = 'cli', cwd = scratchFolder() } = {}) {
    const file = join(packageRoot(), 'dist', `${program}.js`);
    // Optimising Prisma's WebAssembly takes a second, which a process this brief never earns back.
    this.child = spawn(process.execPath, ['--liftoff-only', file, ...args], {
      cwd,
      env: { PATH: process.env.PATH, ...environment },
    });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
    this.ended = once(this.child, 'close').then(([code]) => {
      running.delete(this);
      return { code, output: this.output };
    });
    running.add(this);
  }

  async ready() {
    const announced = () => /(?:running at |"url":")(http:\/\/[\d.]+:\d+)/.exec(this.output)?.[1];
    await until(() => announced() || !running.has(this));
    this.url = announced();
    if (!this.url) throw new Error(`Ended before it was ready:\n${this.output}`);
    return this;
  }

  stop(signal = 'SIGTERM') {
    this.child.kill(signal);
    return this.ended;
  }
}

export const serveApp = (app, environment) => new Tandian(['serve', app], environment).ready();

export async function startAllInOne(more) {
  const process = await new Tandian(['start'], {
    ...(await testEnvironment(more)),
    ...adminEnvironment,
  }).ready();
  return new Marketplace().connect({
    merchant: process.url,
    influencer: process.url,
    admin: process.url,
  });
}

/** An empty database, migrated by the command, and each of the four apps from its own bundle. */
export async function startApart(more) {
  const environment = await testEnvironment({
    DATABASE_URL: await createDatabase('template0'),
    ...more,
  });
  expect(await new Tandian(['migrate'], environment).ended).toMatchObject({ code: 0 });
  expect(
    await new Tandian(['create-admin'], { ...environment, ...adminEnvironment }).ended,
  ).toMatchObject({ code: 0 });
  return serveApart(environment);
}

/** Each of the four apps from its own bundle, on a database that is migrated and has its admin. */
export async function serveApart(environment) {
  const [merchant, influencer, admin, worker] = await Promise.all(
    ['merchant-api', 'influencer-api', 'admin-api', 'worker'].map((program) =>
      new Tandian([], environment, { program }).ready(),
    ),
  );
  const market = await new Marketplace().connect({
    merchant: merchant.url,
    influencer: influencer.url,
    admin: admin.url,
  });
  return Object.assign(market, { environment, processes: { merchant, influencer, admin, worker } });
}
