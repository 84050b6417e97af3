import { adminApi } from '@tandian/admin-api';
import { influencerApi } from '@tandian/influencer-api';
import { newId, staffRoles, teamRoles } from '@tandian/kernel';
import { merchantApi } from '@tandian/merchant-api';
import { createHash } from 'node:crypto';
import { aPdf } from './invoices/pdf';
import { aChain } from './support/chain';
import { race } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { ADMIN, cny, newPost, storeDetails, WEST_LAKE } from './support/marketplace';
import { serveApp } from './support/processes';
import { actingFor, hire } from './teams/members';

const market = useMarketplace({ withWorker: false });

const apps = { merchant: merchantApi, influencer: influencerApi, admin: adminApi };
const routesOf = (name) => apps[name].api(market.app).routes;
const guarded = (name) => routesOf(name).filter(({ access }) => access !== 'anyone');
const withAnyId = ({ path }) => path.replace(/\{\w+\}/g, newId());
const eventCount = async () => (await market.sql('SELECT count(*) FROM platform.event'))[0].count;

let clients;
beforeAll(async () => {
  const merchant = await market.merchant();
  // One person in both roles, whose tokens must still work for one audience each.
  clients = {
    merchant,
    influencer: await market.signIn('influencer', merchant.phone),
    admin: market.admin,
  };
});

describe.each(Object.keys(apps))('every route of the %s API', (name) => {
  it("refuses a request with no token, a made-up one, or another audience's", async () => {
    const others = Object.entries(clients).filter(([audience]) => audience !== name);
    const before = await eventCount();
    for (const token of [undefined, 'made-up', ...others.map(([, client]) => client.token)]) {
      for (const route of guarded(name)) {
        const { status } = await market.anonymous[name]
          .as({ token })
          .send(route.method, withAnyId(route));
        expect([route.name, status]).toEqual([route.name, 401]);
      }
    }
    expect(await eventCount()).toBe(before);
  });

  it('needs a token, but for these', () => {
    const everywhere = [
      'signIn',
      'getImage',
      'getPlatform',
      'getLegalDocument',
      'listDemoAccounts',
    ];
    const ofCustomers = [...everywhere, 'requestVerificationCode', 'signUp', 'resetPassword'];
    const ofPayers = [
      'openCheckout',
      'showReceipt',
      'receivePaymentNotification',
      'showSandboxPage',
      'payOnSandboxPage',
    ];
    const open = routesOf(name)
      .filter(({ access }) => access === 'anyone')
      .map((route) => route.name);
    expect(open.sort()).toEqual(
      {
        merchant: [...ofCustomers, ...ofPayers],
        influencer: [...ofCustomers, 'listPublicOffers', 'getPublicOffer'],
        admin: everywhere,
      }[name].sort(),
    );
    expect(new Set(routesOf(name).map((route) => route.name)).size).toBe(routesOf(name).length);
  });
});

describe('every route of the admin API', () => {
  it.each(staffRoles)(
    'lets a member of staff with only the role %s in exactly where it says so',
    async (role) => {
      const member = await market.staff(role);
      for (const route of guarded('admin').filter(({ access }) => access !== 'signed_in')) {
        // The body is malformed, so that a call that gets in does nothing.
        const { status } = await member.send(
          route.method,
          withAnyId(route),
          route.method === 'get' ? undefined : '{',
        );
        expect([route.name, status === 403]).toEqual([route.name, !route.access.includes(role)]);
      }
    },
  );

  it('lets support change nothing but their own account', () => {
    const changes = guarded('admin').filter(
      ({ method, access }) => method !== 'get' && access.includes('support'),
    );
    expect(changes.map(({ name }) => name)).toEqual([]);
  });

  it('lists as actions only what the roles of the caller allow', async () => {
    const [reviewer, finance] = [await market.staff('reviewer'), await market.staff('finance')];
    const { task, store, influencer } = await market.task('submitted');
    const actionsOf = (member) =>
      Promise.all(
        [`/tasks/${task.id}`, `/stores/${store.id}`, `/accounts/${influencer.id}`].map(
          async (path) => (await member.get(path)).actions,
        ),
      );
    const ofTask = ['approve', 'request_changes', 'reject', 'cancel'];
    expect(await actionsOf(market.admin)).toEqual([
      ofTask,
      ['suspend'],
      ['change_phone', 'suspend'],
    ]);
    expect(await actionsOf(reviewer)).toEqual([ofTask, ['suspend'], []]);
    expect(await actionsOf(finance)).toEqual([[], [], []]);
    expect(await finance.get('/tasks?status=submitted')).toMatchObject([{ actions: [] }]);
  });

  it('keeps money from reviewers, decisions from finance, and people and operation from both', () => {
    const rolesAt = (pattern, isMeant) =>
      [
        ...new Set(
          guarded('admin')
            .filter((it) => pattern.test(it.path) && isMeant(it))
            .flatMap(({ access }) => access),
        ),
      ].sort();
    const changes = ({ method }) => method !== 'get';
    expect(
      rolesAt(
        /^\/(withdrawals|payout-batches|vouchers|top-ups|incidents|ledger|invoice)|wallets|billing/,
        () => true,
      ),
    ).toEqual(['admin', 'finance']);
    expect(
      rolesAt(/^\/(stores|orders|tasks|channels|bindings|transfers|review-queues)/, changes),
    ).toEqual(['admin', 'reviewer']);
    expect(
      rolesAt(
        /^\/(staff|accounts|marketplace|field-reps|credit-changes|events|nightly-runs|reports|sandbox)/,
        changes,
      ),
    ).toEqual(['admin']);
  });
});

describe('every route of the merchant API', () => {
  const ofBusiness = () => guarded('merchant').filter(({ access }) => access !== 'signed_in');
  const openTo = (role) => ofBusiness().filter(({ access }) => access.includes(role));
  const sectionsOf = (routes) => [...new Set(routes.map(({ path }) => path.split('/')[1]))].sort();
  // The body is malformed, so that a call that gets in does nothing.
  const knock = async (client, route) =>
    client.send(route.method, withAnyId(route), route.method === 'get' ? undefined : '{');

  let owner;
  const members = {};
  beforeAll(async () => {
    owner = await market.merchant();
    for (const role of teamRoles) members[role] = await hire(owner, role, await market.merchant());
  });

  it.each(teamRoles)('lets a member with the role %s in exactly where it says so', async (role) => {
    for (const route of ofBusiness()) {
      const { status, body } = await knock(members[role], route);
      expect([route.name, status === 403 && body.code]).toEqual([
        route.name,
        !route.access.includes(role) && 'forbidden',
      ]);
    }
  });

  it('lets nobody else act for a business, not even its clerk', async () => {
    const clerk = clients.merchant;
    await owner.post(`/stores/${(await market.store(owner)).id}/clerks`, { phone: clerk.phone });
    for (const route of ofBusiness()) {
      const { body } = await knock(actingFor(owner, clerk), route);
      expect([route.name, body.code]).toEqual([route.name, 'not_a_member']);
    }
  });

  it('lets an accountant change nothing, and read only about money', () => {
    expect(openTo('accountant').filter(({ method }) => method !== 'get')).toEqual([]);
    expect(sectionsOf(openTo('accountant'))).toEqual([
      'bank-transfer-details',
      'billing',
      'exports',
      'invoices',
      'receipts',
      'top-ups',
      'wallet',
      'withdrawals',
    ]);
  });

  it('keeps from a manager the money, the team, the account and the giving away of a store', () => {
    const guardedPaths =
      /^\/(wallet|withdrawals|top-ups|sandbox|invoices|billing|members|me|transfers)\b/;
    const names = openTo('manager')
      .filter(({ path }) => guardedPaths.test(path))
      .map(({ name }) => name);
    expect(names.sort()).toEqual(['getTransfer', 'getWallet', 'listTransfers']);
  });

  it("is about the member's own account wherever it needs only a token", async () => {
    const personal = guarded('merchant').filter(({ access }) => access === 'signed_in');
    expect(sectionsOf(personal)).toEqual(['businesses', 'me', 'notifications', 'sessions']);
    const { manager } = members;
    expect((await manager.get('/me')).id).toBe(manager.id);
    await manager.delete('/sessions');
    expect(await race([owner.get('/me'), manager.get('/me')])).toEqual({
      ok: 1,
      unauthenticated: 1,
    });
  });
});

describe("another tenant's record", () => {
  let scene, ids, bodies;
  beforeAll(async () => {
    scene = await market.task('completed', { customerOffer: '送小菜一份' });
    const { merchant, influencer, store, order } = scene;
    const { task, path } = await market.task('visited', {
      merchant,
      store,
      influencer,
      draftReview: true,
    });
    const images = {
      merchant: await uploadImage(merchant, 'licence'),
      influencer: await uploadImage(influencer, 'evidence'),
    };
    await influencer.post(`${path}/draft`, { text: '初稿', imageIds: [images.influencer] });
    await market.topUp(merchant, 500);
    await market.settle();
    const buyer = await market.merchant();
    const listed = await market.admin.post('/stores', storeDetails());
    const evidence = { text: '见图' };
    await merchant.post('/clerks', {
      phone: buyer.phone,
      storeIds: [(await market.store(merchant)).id],
    });
    await hire(merchant, 'manager', buyer);
    await hire(buyer, 'manager', merchant);
    await merchant.put('/billing/details', { type: 'individual', name: '王' });
    const invoice = await merchant.post('/invoices', { amount: cny(100) });
    await market.admin.post(`/invoices/${invoice.id}/issue?number=1`, aPdf());
    const own = async (client, name) => ({
      tasks: task.id,
      imageId: images.influencer,
      'private-images': images[name],
      notifications: (await client.get('/notifications'))[0].id,
      withdrawals: (
        await client.post('/withdrawals', {
          amount: cny(100),
          payee: { method: 'bank', name: '王', account: '62220202' },
        })
      ).id,
    });
    ids = {
      merchant: {
        ...(await own(merchant, 'merchant')),
        stores: store.id,
        clerkId: buyer.id,
        clerks: buyer.id,
        members: buyer.id,
        businesses: buyer.id,
        invoices: invoice.id,
        orders: order.id,
        campaigns: (await (await aChain(market, 2, merchant)).open()).id,
        redemptions: (
          await merchant.post('/redemptions', { code: scene.task.customerCode, bill: cny(100) })
        ).id,
        'top-ups': (await merchant.get('/top-ups'))[0].id,
        bindings: (await merchant.post('/bindings', { storeId: listed.id, evidence })).id,
        transfers: (
          await buyer.post('/transfers', {
            storeId: (await market.store(buyer)).id,
            phone: merchant.phone,
          })
        ).id,
      },
      influencer: { ...(await own(influencer, 'influencer')), channels: influencer.channelId },
    };
    // One body that is valid for every route: each takes the fields that it knows.
    bodies = {
      ...evidence,
      phone: buyer.phone,
      role: 'manager',
      stars: 5,
      views: 1,
      followers: 1,
      labelledAsAd: true,
      location: WEST_LAKE,
      bookedFor: await market.inDays(1),
      claimBy: await market.inDays(40),
      reason: 'other',
      note: '请改',
      proposedFor: await market.inDays(1),
      topUpId: ids.merchant['top-ups'],
      influencerId: influencer.id,
    };
    await market.settle();
  });

  /** Offers and influencers' profiles are there for everyone to see. */
  const ownedRoutes = (name) =>
    guarded(name).filter(
      ({ path }) => path.includes('{') && !/^\/(offers|influencers)\//.test(path),
    );

  function call(client, name, { method, path, name: operation }) {
    const url = path.replace(
      /([\w-]+)\/\{(\w+)\}/g,
      (_, collection, parameter) =>
        `${collection}/${ids[name][parameter === 'id' ? collection : parameter]}`,
    );
    return client.send(
      method,
      url,
      method === 'get'
        ? undefined
        : { ...bodies, ...(operation === 'submitContent' && { text: newPost() }) },
    );
  }

  it.each(['merchant', 'influencer'])(
    'is a 404 on every route of the %s API, and in no list',
    async (name) => {
      const before = await eventCount();
      for (const route of ownedRoutes(name)) {
        expect([route.name, (await call(clients[name], name, route)).body.code]).toEqual([
          route.name,
          'not_found',
        ]);
      }
      expect(await eventCount()).toBe(before);

      const filters = `orderId=${scene.order.id}&storeId=${scene.store.id}&influencerId=${scene.influencer.id}&accountId=${scene.influencer.id}&merchantId=${scene.merchant.id}&month=${scene.order.createdAt.slice(0, 7)}`;
      for (const route of guarded(name).filter(
        ({ method, path }) => method === 'get' && !/\{|^\/(offers|influencers)/.test(path),
      )) {
        const { status, body } = await clients[name].send('get', `${route.path}?${filters}`);
        const text = Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body);
        expect([
          route.name,
          status,
          Object.values(ids[name]).filter((id) => text.includes(id)),
        ]).toEqual([route.name, 200, []]);
      }
    },
  );

  it('is a 404 in a body too', async () => {
    const { merchant } = clients;
    const own = (await market.draft({ merchant })).order;
    const storeId = scene.store.id;
    const calls = [
      merchant.post('/orders', await market.terms(scene.store)),
      merchant.post('/campaigns', await market.terms({}, { storeIds: [own.storeId, storeId] })),
      merchant.patch(`/orders/${own.id}`, { storeId }),
      merchant.post(`/orders/${own.id}/copy`, { storeId }),
      merchant.post('/transfers', { storeId, phone: scene.merchant.phone }),
    ];
    expect(await race(calls)).toEqual({ not_found: 5 });
  });

  it.each(['merchant', 'influencer'])(
    'is there for its owner on the same routes of the %s API',
    async (name) => {
      // This task's check-in code has been used, so there is no picture of it.
      for (const route of ownedRoutes(name).filter((it) => it.name !== 'getCheckInQr')) {
        expect([route.name, (await call(scene[name], name, route)).body.code]).not.toEqual([
          route.name,
          'not_found',
        ]);
      }
    },
  );
});

describe('secrets', () => {
  it('are stored only as hashes', async () => {
    const { token } = clients.merchant;
    expect(
      await market.sql('SELECT FROM account.session WHERE token_hash = $1', [
        createHash('sha256').update(token).digest('hex'),
      ]),
    ).toHaveLength(1);
    const stored = JSON.stringify([
      await market.sql('SELECT * FROM account.session'),
      await market.sql('SELECT * FROM account.account'),
    ]);
    expect(stored).toContain('scrypt$32768,8,3$');
    for (const secret of [token, ADMIN.password]) expect(stored).not.toContain(secret);
  });

  it('stop working in another process as soon as their holder signs out or is suspended', async () => {
    const other = `${(await serveApp('merchant-api', market.environment)).url}/api/merchant/v1`;
    const [leaver, cheat] = [await market.merchant(), await market.merchant()];
    const tryBoth = () => race([leaver, cheat].map((it) => it.at(other).get('/me')));
    expect(await tryBoth()).toEqual({ ok: 2 });
    await leaver.delete('/sessions/current');
    await market.admin.post(`/accounts/${cheat.id}/suspend`, { note: '刷单' });
    expect(await tryBoth()).toEqual({ unauthenticated: 2 });
  });
});
