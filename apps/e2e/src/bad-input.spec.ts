import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny, storeDetails } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let merchant, store, terms;
beforeAll(async () => {
  merchant = await market.merchant(1000);
  store = await market.store(merchant);
  terms = await market.terms(store);
  await market.settle();
});

const everything = () =>
  market.sql(
    `SELECT (SELECT count(*) FROM platform.event) AS events, (SELECT count(*) FROM wallet.entry) AS entries, (SELECT count(*) FROM platform.idempotency_key) AS keys`,
  );
const cursorOf = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const topUp = (amount, currency = 'CNY') => [
  'post',
  '/top-ups',
  `{"amount":{"amount":${amount},"currency":"${currency}"}}`,
];

describe('bad input gets a 4xx that names the cause, and changes nothing:', () => {
  it.each([
    ['malformed JSON', () => ['post', '/stores', '{"name": '], 400, 'malformed_json', /JSON/],
    [
      'bytes that are not UTF-8',
      () => ['post', '/stores', Buffer.from('{"name":"\xb5\xea"}', 'latin1')],
      400,
      'malformed_json',
      /UTF-8/,
    ],
    ['no body', () => ['post', '/top-ups'], 422, 'invalid_input', /amount: This field is required/],
    [
      'an array for a body',
      () => ['post', '/top-ups', '[]'],
      422,
      'invalid_input',
      /expected object/,
    ],
    [
      'an oversized body',
      () => ['post', '/stores', storeDetails({ name: 'x'.repeat(200_000) })],
      413,
      'body_too_large',
      /102400 bytes/,
    ],
    [
      'a body nested too deeply',
      () => ['post', '/stores', `${'['.repeat(20_000)}${']'.repeat(20_000)}`],
      422,
      'invalid_input',
      /nested too deeply/,
    ],
    [
      'a NUL in a body',
      () => ['post', '/orders', { ...terms, title: 'a\0b' }],
      422,
      'invalid_input',
      /title: .*NUL/,
    ],
    ['a NUL in a query', () => ['get', '/stores?q=a%00'], 422, 'invalid_input', /q: .*NUL/],
    [
      'half a surrogate pair',
      () => ['post', '/orders', { ...terms, brief: '\ud83c' }],
      422,
      'invalid_input',
      /brief: .*surrogate/,
    ],
    ['a bad id', () => ['post', '/orders/42/pay'], 400, 'invalid_id', /id: Invalid UUID/],
    [
      'a broken escape in a path',
      () => ['get', '/orders/%E0%A4%A'],
      400,
      'malformed_request',
      /decode/,
    ],
    [
      'a cursor that is noise',
      () => ['get', '/orders?cursor=abc'],
      400,
      'invalid_cursor',
      /cursor/,
    ],
    [
      "another list's cursor",
      () => ['get', `/wallet/entries?cursor=${cursorOf(store.id)}`],
      400,
      'invalid_cursor',
      /cursor/,
    ],
    ['a limit over 100', () => ['get', '/orders?limit=101'], 422, 'invalid_input', /limit: .*100/],
    [
      'an unknown status',
      () => ['get', '/orders?status=lost'],
      422,
      'invalid_input',
      /status: .*"draft"/,
    ],
    ['a fractional amount', () => topUp('19.9'), 422, 'invalid_input', /amount: .*whole/],
    ['a negative amount', () => topUp('-100'), 422, 'invalid_input', /amount: .*non-negative/],
    ['a zero amount', () => topUp('0'), 422, 'amount_too_small', /at least ¥0.01/],
    ['a huge amount', () => topUp('9007199254740993'), 422, 'invalid_input', /amount: .*at most/],
    ['an amount past all numbers', () => topUp('1e999'), 422, 'invalid_input', /amount/],
    ['another currency', () => topUp('100', 'USD'), 422, 'invalid_input', /amount: .*CNY/],
    [
      'a time without an offset',
      () => ['post', '/orders', { ...terms, claimBy: '2099-01-01T00:00:00' }],
      422,
      'invalid_input',
      /claimBy/,
    ],
    [
      'swapped coordinates',
      () => [
        'post',
        '/stores',
        storeDetails({ location: { lat: 120.16, lng: 30.25, system: 'gcj02' } }),
      ],
      422,
      'invalid_input',
      /location: .*swapped/,
    ],
    ['an unknown route', () => ['get', '/nothing'], 404, 'not_found', /route/],
  ])('%s', async (_what, request, status, code, detail) => {
    const before = await everything();
    const [method, path, body] = request();
    const answer = await merchant.send(method, path, body, { 'idempotency-key': 'unused' });

    expect(answer.headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(answer.body).toMatchObject({
      status,
      code,
      detail: expect.stringMatching(detail),
      requestId: answer.headers.get('x-request-id'),
    });
    expect(answer.status).toBe(status);
    expect(await everything()).toEqual(before);
  });

  it("names every wrong field, in the caller's language", async () => {
    const { errors } = await refusalOf(
      merchant.post('/stores', storeDetails({ name: undefined, phone: '123', category: 'x' }), {
        'accept-language': 'fr, zh-CN;q=0.8',
      }),
    );
    expect(errors.map(({ path }) => path)).toEqual(['name', 'category', 'phone']);
    for (const { message } of errors) expect(message).toMatch(/\p{Script=Han}/u);
  });

  it("keeps users' text as text", async () => {
    const name = `100%_'; DROP TABLE store.store; --\\<b>`;
    const { id } = await merchant.post('/stores', storeDetails({ name }));
    for (const q of ['%', '_', '\\', name])
      expect(await merchant.get(`/stores?q=${encodeURIComponent(q)}`)).toMatchObject([
        { id, name },
      ]);
  });
});

describe('an Idempotency-Key', () => {
  const draft = (key, changes, client = merchant) =>
    client.send('post', '/orders', { ...terms, ...changes }, { 'idempotency-key': key });

  it('gives the first answer to every repeat, also to those that race it', async () => {
    const answers = await Promise.all(
      Array.from({ length: 20 }, () => draft('same', { title: '只此一份' })),
    );
    expect(
      new Set(answers.map(({ status, body }) => `${status} ${JSON.stringify(body)}`)).size,
    ).toBe(1);
    expect(answers.filter(({ headers }) => !headers.has('idempotent-replayed'))).toHaveLength(1);
    await merchant.post(`/orders/${answers[0].body.data.id}/cancel`);
    expect((await draft('same', { title: '只此一份' })).body).toEqual(answers[0].body);
    expect(await merchant.get('/orders?q=只此一份')).toHaveLength(1);
  });

  it('is refused with another body or at another route', async () => {
    await draft('reused');
    expect((await draft('reused', { slots: 1 })).body).toMatchObject({
      status: 422,
      code: 'idempotency_key_reused',
    });
    expect(
      await codeOf(merchant.post('/top-ups', { amount: cny(1) }, { 'idempotency-key': 'reused' })),
    ).toBe('idempotency_key_reused');
    expect((await draft('k'.repeat(256))).body.code).toBe('invalid_idempotency_key');
  });

  it('belongs to one account, and is not used up by a refusal', async () => {
    await draft('mine');
    expect((await draft('mine', {}, await market.merchant())).status).toBe(404);
    expect((await draft('second try', { slots: 0 })).status).toBe(422);
    expect((await draft('second try')).status).toBe(201);
  });
});

describe('a list', () => {
  it('gives each row once while others are added, also among rows with equal sort keys', async () => {
    const { merchant, store } = await market.offer();
    const influencer = await market.influencer();
    for (let count = 0; count < 6; count += 1) await market.offer({ merchant, store });
    await market.sql(`UPDATE task.offer SET opened_at = date_trunc('hour', now())`);
    let added = 0;
    const addAnother = async () => (added += 1) % 2 && market.offer({ merchant, store });

    for (const [client, path] of [
      [influencer, '/offers?sort=reward'],
      [influencer, '/offers?sort=recency'],
      [influencer, '/offers?lat=31.123456&lng=121.654321'],
      [merchant, '/orders'],
    ]) {
      const before = (await client.all(path)).map(({ id }) => id);
      const paged = (await client.all(path, 3, addAnother)).map(({ id }) => id);
      expect(paged.filter((id) => before.includes(id))).toEqual(before);
      expect(new Set(paged).size).toBe(paged.length);
    }
  });
});
