import { newId } from '@tandian/kernel';
import { packageRoot } from '@tandian/runtime';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client as PostgresClient } from 'pg';
import { race } from './support/client';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { newPhone, storeDetails } from './support/marketplace';

describe('an operator', () => {
  const market = useMarketplace();

  it('can follow one request id through the log, from the route to the last subscriber', async () => {
    const { merchant, path } = await market.task('approved');
    await merchant.post(`${path}/accept`, undefined, { 'x-request-id': 'follow-me' });
    await market.settle();

    const lines = market.logs.filter(({ requestId }) => requestId === 'follow-me');
    expect(lines).toContainEqual(
      expect.objectContaining({
        msg: 'request',
        route: '/api/merchant/v1/tasks/{id}/accept',
        status: 200,
        accountId: merchant.id,
      }),
    );
    expect(lines.map(({ subscriber }) => subscriber)).toEqual(
      expect.arrayContaining(['wallet.settle-slot', 'order.count-slots', 'notification.tell']),
    );
  });

  it("sees the same instants as were sent, although the database server's zone is Asia/Shanghai", async () => {
    expect(await market.sql('SHOW timezone')).toEqual([{ TimeZone: 'Asia/Shanghai' }]);
    const { merchant, order } = await market.offer({ claimBy: '2099-03-01T08:00:00+08:00' });
    expect((await merchant.get(`/orders/${order.id}`)).claimBy).toBe('2099-03-01T00:00:00.000Z');
    const epochs = await market.sql(
      `SELECT extract(epoch FROM claim_by)::float8 AS at FROM "order"."order" WHERE id = $1
       UNION ALL SELECT extract(epoch FROM claim_by) FROM task.offer WHERE id = $1`,
      [order.id],
    );
    expect(epochs).toEqual(Array(2).fill({ at: Date.UTC(2099, 2, 1) / 1000 }));
    // Sessions are written by Prisma's client, and the others by raw SQL.
    const [{ hours }] = await market.sql(
      'SELECT round(extract(epoch FROM expires_at - now()) / 3600)::int AS hours FROM account.session WHERE account_id = $1',
      [merchant.id],
    );
    expect(hours).toBe(30 * 24);
  });

  it('has metrics for latency, event lag, dead letters, queue waits and the books', async () => {
    await (await market.merchant()).post('/stores', storeDetails());
    const text = await (await fetch(`${market.url}/metrics`)).text();
    expect(text).toMatch(
      /^tandian_http_request_duration_seconds_count\{method="POST",route="\/api\/merchant\/v1\/stores",status="201"\} [1-9]/m,
    );
    expect(text).toMatch(/^tandian_event_lag_seconds_count\{subscriber="wallet.settle-slot"\} 1$/m);
    expect(text).toMatch(/^tandian_events_dead 0$/m);
    expect(text).toMatch(/^tandian_review_queue_items\{queue="stores"\} 1$/m);
    const rules = readFileSync(join(packageRoot(), 'deploy', 'alerts.yml'), 'utf8');
    for (const [name] of rules.matchAll(/tandian_\w+/g))
      expect(text).toMatch(new RegExp(`^${name}\\b`, 'm'));
  });

  it('opens the queue dashboard with a link, for as long as the session lasts', async () => {
    const admin = await market.staff('admin');
    const queues = `${market.url}/api/admin/v1/queues`;
    const link = await fetch(market.url + (await admin.post('/queue-dashboard')).url, {
      redirect: 'manual',
    });
    const headers = { cookie: link.headers.get('set-cookie').split(';')[0] };

    const page = await (await fetch(`${queues}/`, { headers })).text();
    expect(page).toContain('<link href="static/css/');
    expect(page).not.toContain('href="https:');
    const listed = await (await fetch(`${queues}/api/queues`, { headers })).json();
    expect(listed.queues.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['events-wallet', 'jobs']),
    );
    expect(
      (await fetch(`${queues}/api/queues/jobs/pause`, { method: 'PUT', headers })).status,
    ).toBe(404);
    expect((await fetch(`${queues}/api/queues`)).status).toBe(401);
    expect((await fetch(`${queues}?pass=guess`)).status).toBe(401);
    await admin.delete('/sessions/current');
    expect((await fetch(`${queues}/api/queues`, { headers })).status).toBe(401);
  });

  it('reads an event from the feed that commits after a later one was relayed and read', async () => {
    const slow = new PostgresClient(market.environment.DATABASE_URL);
    await slow.connect();
    const early = newId();
    await slow.query('BEGIN');
    await slow.query(
      `WITH stored AS (INSERT INTO platform.event (id, type, version, published, subject_id, payload, occurred_at, correlation_id)
         VALUES ($1, 'account.roles_changed', 1, true, $1, json_build_object('accountId', $1::uuid, 'roles', json_build_array('merchant')), now(), 'slow') RETURNING id, type)
       INSERT INTO platform.outbox SELECT * FROM stored`,
      [early],
    );
    await market.merchant();
    await market.settle();
    const read = await market.admin.all('/events', 7);
    const { id, cursor } = read.at(-1);
    expect(id > early).toBe(true);
    expect(read.map(({ type }) => type)).not.toContain('task.stopped_running');

    await slow.query('COMMIT');
    await slow.end();
    await market.settle();

    expect(await market.admin.get(`/events?cursor=${cursor}`)).toMatchObject([
      { id: early, correlationId: 'slow' },
    ]);
    expect(
      await market.sql('SELECT status FROM platform.inbox WHERE event_id = $1', [early]),
    ).toEqual([{ status: 'handled' }]);
  });

  it('has a page for each API that loads nothing from elsewhere', async () => {
    for (const { baseUrl, contract } of Object.values(market.anonymous)) {
      expect(contract.document.openapi).toBe('3.1.0');
      const links = [
        ...(await (await fetch(`${baseUrl}/docs`)).text()).matchAll(/(?:src|href)="([^"]+)"/g),
      ].map(([, link]) => link);
      expect(links).toHaveLength(4);
      for (const link of links)
        expect([link[0], (await fetch(market.url + link)).status]).toEqual(['/', 200]);
    }
  });
});

describe('past its capacity', () => {
  const market = useMarketplace({ environment: { TANDIAN_MAX_REQUESTS: '3' } });

  it('an API refuses at once with Retry-After, and serves again when there is room', async () => {
    const merchant = await market.merchant();
    const release = await holdLock(market, 'LOCK TABLE wallet.balance');
    const waiting = race([1, 2, 3].map(() => merchant.get('/wallet')));
    await untilSomeoneWaits(market, 3);

    const { status, body, headers } = await merchant.send('get', '/me');
    await release();

    expect([status, body.code, headers.get('retry-after')]).toEqual([503, 'overloaded', '1']);
    expect(await waiting).toEqual({ ok: 3 });
    expect((await merchant.get('/me')).id).toBe(merchant.id);
  });
});

describe('the limits on sending codes', () => {
  const limited = (rules, more) =>
    useMarketplace({
      withWorker: false,
      environment: { TANDIAN_RATE_LIMITS: 'on', TANDIAN_RULES: JSON.stringify(rules), ...more },
    });
  const ask = (market, forwardedFor, phone = newPhone()) =>
    market.anonymous.merchant.post(
      '/verification-codes',
      { phone },
      { 'x-forwarded-for': forwardedFor },
    );
  const direct = limited({ codesPerAddressPerHour: 3 });
  const proxied = limited(
    { codesPerAddressPerHour: 3, codesPerDay: 7 },
    { TANDIAN_PROXY_HOPS: '1' },
  );

  it('hold when X-Forwarded-For is forged', async () => {
    expect(await race([1, 2, 3, 4, 5].map((it) => ask(direct, `192.0.2.${it}`)))).toEqual({
      ok: 3,
      too_many_requests: 2,
    });
    expect(
      await race([1, 2, 3, 4, 5].map((it) => ask(proxied, `192.0.2.${it}, 198.51.100.1`))),
    ).toEqual({ ok: 3, too_many_requests: 2 });
  });

  it('are one a minute for a phone, and a total for the platform', async () => {
    const phone = newPhone();
    expect(await race([2, 3].map((it) => ask(proxied, `198.51.100.${it}`, phone)))).toEqual({
      ok: 1,
      too_many_requests: 1,
    });
    expect(await race([4, 5, 6, 7, 8].map((it) => ask(proxied, `198.51.100.${it}`)))).toEqual({
      ok: 3,
      too_many_requests: 2,
    });
  });
});
