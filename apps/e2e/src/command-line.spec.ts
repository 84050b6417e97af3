import { freePort } from '@tandian/embedded';
import {
  createDatabase,
  query,
  scratchFolder,
  testEnvironment,
  until,
} from '@tandian/host/testing';
import { orderStatuses } from '@tandian/order';
import { storeStatuses } from '@tandian/store';
import { taskStatuses } from '@tandian/task';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { uploadImage } from './support/images';
import { ADMIN, cny, Marketplace } from './support/marketplace';
import { adminEnvironment, stopProcesses, Tandian } from './support/processes';

afterEach(stopProcesses);

/** The embedded default, in a folder with a space in its name that only its owner can enter. */
function embedded(more) {
  const home = scratchFolder();
  chmodSync(home, 0o700);
  return {
    PORT: '0',
    TANDIAN_DATA_DIR: join(home, 'my data'),
    TANDIAN_RATE_LIMITS: 'off',
    ...adminEnvironment,
    ...(!process.env.TEST_REDIS_URL && { TANDIAN_QUEUE: 'postgres' }),
    ...more,
  };
}

async function start(environment, ...flags) {
  const tandian = await new Tandian(['start', ...flags], environment).ready();
  const { url } = tandian;
  return Object.assign(
    await new Marketplace().connect({ merchant: url, influencer: url, admin: url }),
    { tandian },
  );
}

const run = (args, environment, options) => new Tandian(args, environment, options).ended;

const serverPids = ({ TANDIAN_DATA_DIR: folder }) =>
  readdirSync(folder)
    .filter((name) => /^(postgres|redis)\.pid$/.test(name))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).pid);

const isRunning = (pid) =>
  existsSync(`/proc/${pid}`) && !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));

describe('tandian start', () => {
  it('keeps its data, leaves no process after Ctrl-C, and recovers by itself after kill -9', async () => {
    const environment = embedded();
    const first = await start(environment);
    const merchant = await first.merchant(1234);
    const balanceAt = (market) => merchant.at(market.anonymous.merchant.baseUrl).balance();
    const stopped = serverPids(environment);
    expect(stopped).toHaveLength(process.env.TEST_REDIS_URL ? 2 : 1);
    expect(await run(['start'], environment)).toEqual({
      code: 1,
      output: expect.stringMatching(/^tandian: Tandian is already running from .*\n$/),
    });

    expect((await first.tandian.stop('SIGINT')).code).toBe(0);
    expect(stopped.filter(isRunning)).toEqual([]);
    const second = await start(environment);
    expect(await balanceAt(second)).toEqual([1234, 0]);

    const orphans = serverPids(environment);
    await second.tandian.stop('SIGKILL');
    const third = await start(environment);
    expect(orphans.filter(isRunning)).toEqual([]);
    expect(await balanceAt(third)).toEqual([1234, 0]);

    for (const pid of serverPids(environment)) process.kill(pid, 'SIGKILL');
    await third.tandian.stop('SIGKILL');
    expect(await balanceAt(await start(environment))).toEqual([1234, 0]);
  });

  it("prints the first admin's generated password once, and adds an admin while it runs", async () => {
    const environment = embedded({ TANDIAN_ADMIN_PASSWORD: '' });
    const first = await new Tandian(['start'], environment).ready();
    const signIn = async (email, output) =>
      (
        await fetch(`${first.url}/api/admin/v1/sessions`, {
          method: 'POST',
          body: JSON.stringify({ email, password: /password (\S+)/.exec(output)[1] }),
        })
      ).status;
    expect(await signIn(ADMIN.email, first.output)).toBe(201);
    expect(
      await signIn(
        'second@test.example',
        (await run(['create-admin', '--email', 'second@test.example'], environment)).output,
      ),
    ).toBe(201);
    await first.stop();
    expect((await new Tandian(['start'], environment).ready()).output).not.toContain('password');
  });

  it('names a taken port in one line', async () => {
    const squatter = createServer().listen(0, '127.0.0.1');
    await once(squatter, 'listening');
    const { port } = squatter.address();
    expect(await run(['start'], embedded({ PORT: String(port) }))).toEqual({
      code: 1,
      output: `tandian: Port ${port} is already in use. Stop what uses it, or set PORT.\n`,
    });
    squatter.close();
  });

  it.each([
    ['PORT', 'eighty'],
    ['DATABASE_URL', 'mysql://secret@127.0.0.1/x'],
    ['TANDIAN_RULES', '{"feePercent":5}'],
    ['TANDIAN_ADMIN_PASSWORD', 'secret'],
  ])('names a bad %s in one line, without its value', async (name, value) => {
    const { code, output } = await run(['start'], embedded({ [name]: value }));
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^tandian: ${name}[ :].*\n$`)),
    ]);
    expect(output).not.toContain('secret');
  });

  it('names a database or a Redis that does not answer, and reads .env as Windows saves it', async () => {
    const port = await freePort();
    const cwd = scratchFolder();
    writeFileSync(
      join(cwd, '.env'),
      Buffer.from(
        `\ufeffDATABASE_URL=postgresql://127.0.0.1:${port}/x\r\nPORT=0\r\nTANDIAN_QUEUE=postgres\r\n`,
        'utf16le',
      ),
    );
    expect((await run(['start'], {}, { cwd })).output).toMatch(
      /^tandian: DATABASE_URL: cannot connect .*ECONNREFUSED.*\n$/,
    );
    const environment = await testEnvironment({
      REDIS_URL: `redis://127.0.0.1:${port}`,
      TANDIAN_QUEUE: '',
    });
    expect((await run(['start'], environment)).output).toMatch(
      /^tandian: REDIS_URL: cannot connect .*ECONNREFUSED.*\n$/,
    );
  });
});

describe('tandian serve', () => {
  it('needs a migrated database', async () => {
    expect((await run(['serve', 'worker'], { PORT: '0' })).output).toContain(
      'DATABASE_URL is missing',
    );
    expect(
      (
        await run(['serve', 'worker'], {
          PORT: '0',
          DATABASE_URL: await createDatabase('template0'),
        })
      ).output,
    ).toContain('Run `tandian migrate` first');
  });
});

describe('tandian backup and restore', () => {
  it('carry every row and file, and the events still pending, to a new folder where the work goes on', async () => {
    const [source, target, archive] = [
      embedded(),
      embedded(),
      join(scratchFolder(), 'backup.tar.gz'),
    ];
    const before = await start(source);
    const scene = await before.task('completed');
    const running = await before.task('approved', { offer: scene });
    const photo = await uploadImage(scene.merchant, 'store_photo');
    const picture = await scene.merchant.get(`/images/${photo}`);
    await before.settle();
    const withdrawal = await scene.influencer.post('/withdrawals', {
      amount: cny(100),
      payee: { method: 'bank', name: '王\t\\小明', account: '62220202' },
    });
    const entries = await before.admin.all('/ledger/entries');
    // A delivery that is not due for a while is still pending when the backup is taken.
    const sourceUrl = readFileSync(join(source.TANDIAN_DATA_DIR, 'database-url'), 'utf8');
    await query(
      sourceUrl,
      `UPDATE platform.inbox SET status = 'pending', due_at = now() + interval '1 hour' WHERE subscriber = 'task.announce-offer'`,
    );

    expect(await run(['backup', archive], source)).toEqual({
      code: 0,
      output: `Wrote ${archive}.\n`,
    });
    await before.tandian.stop();
    expect(await run(['restore', archive], source)).toMatchObject({
      code: 1,
      output: expect.stringContaining('not empty'),
    });
    expect(await run(['restore', archive], target)).toMatchObject({ code: 0 });

    const after = await start(target);
    const [merchant, influencer] = [
      scene.merchant.at(after.anonymous.merchant.baseUrl),
      scene.influencer.at(after.anonymous.influencer.baseUrl),
    ];
    expect(await after.admin.all('/ledger/entries')).toEqual(entries);
    expect(await merchant.get(`/images/${photo}`)).toEqual(picture);
    expect(await influencer.get(`/withdrawals/${withdrawal.id}`)).toEqual(withdrawal);
    const targetUrl = readFileSync(join(target.TANDIAN_DATA_DIR, 'database-url'), 'utf8');
    expect(
      await query(
        targetUrl,
        `UPDATE platform.inbox SET due_at = now() WHERE status = 'pending' AND subscriber = 'task.announce-offer' RETURNING 1`,
      ),
    ).toHaveLength(1);
    await expect(query(targetUrl, 'DELETE FROM wallet.entry')).rejects.toThrow('append-only');
    await merchant.post(`${running.path}/accept`);
    await after.expectBalancedBooks();
    expect(await merchant.balance()).toEqual([0, 11_000]);

    truncateSync(archive, statSync(archive).size - 100);
    expect(await run(['restore', archive], embedded())).toEqual({
      code: 1,
      output: `tandian: ${archive} is not a whole Tandian backup.\n`,
    });
  });
});

describe('the demo', () => {
  it('is a marketplace in use, is loaded once, and is whole after a start that was killed in mid-load', async () => {
    // The demo's script must not trip over the safeguards.
    const environment = {
      ...(await testEnvironment()),
      ...adminEnvironment,
      TANDIAN_SAFEGUARDS: 'on',
    };
    const killed = new Tandian(['start', '--demo'], environment);
    await until(
      async () =>
        (
          await query(
            environment.DATABASE_URL,
            `SELECT FROM pg_locks WHERE relation = 'store.store'::regclass AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
          )
        ).length > 0,
    );
    await killed.stop('SIGKILL');

    const market = await start(environment, '--demo');
    const statusesOf = async (table) =>
      (await query(environment.DATABASE_URL, `SELECT DISTINCT status FROM ${table}`))
        .map(({ status }) => status)
        .sort();
    expect(await statusesOf('task.task')).toEqual([...taskStatuses].sort());
    expect(await statusesOf('"order"."order"')).toEqual([...orderStatuses].sort());
    expect(await statusesOf('store.store')).toEqual([...storeStatuses].sort());
    expect((await market.admin.get('/review-queues')).filter(({ count }) => count === 0)).toEqual(
      [],
    );
    const stores = await market.admin.all('/stores');
    expect([stores.length, new Set(stores.map(({ city }) => city)).size]).toEqual([40, 4]);
    expect(
      (await market.admin.get('/reports/summary')).days.filter(({ posts }) => posts > 0).length,
    ).toBeGreaterThanOrEqual(10);
    await market.expectBalancedBooks();
    for (const api of Object.values(market.anonymous)) {
      for (const { email, password } of await api.get('/sandbox/demo-accounts')) {
        expect([
          market.tandian.output.includes(email),
          (await api.post('/sessions', { email, password })).account.email,
        ]).toEqual([true, email]);
      }
    }

    await market.tandian.stop();
    expect(await (await start(environment, '--demo')).admin.all('/stores')).toHaveLength(40);
  });
});
