import { newId } from '@tandian/kernel';
import { codeOf, race, refusalOf } from '../support/client';
import { uploadImage } from '../support/images';
import { useMarketplace } from '../support/in-process';
import { newPhone, storeDetails } from '../support/marketplace';
import { actingFor, hire } from './members';

const market = useMarketplace({
  withWorker: false,
  environment: {
    TANDIAN_RULES: JSON.stringify({ maxMembers: 4, maxClerks: 1, codesPerPhonePerMinute: 9 }),
  },
});

const newMember = async (owner, role) => hire(owner, role, await market.merchant());
const idsOf = (records) => records.map(({ id }) => id);

let owner, store, order, manager, accountant, rival;
beforeAll(async () => {
  [owner, rival] = [await market.merchant(), await market.merchant()];
  await owner.patch('/me', { nickname: '巷口面馆' });
  manager = await newMember(owner, 'manager');
  accountant = await newMember(owner, 'accountant');
  await manager.patch('/me', { nickname: '小周' });
  await market.settle();
  store = await market.store(manager);
  order = await manager.post('/orders', await market.terms(store));
  await market.topUp(owner, order.total.amount + 500);
  await manager.post(`/orders/${order.id}/pay`);
  await market.admin.post(`/orders/${order.id}/approve`);
  await market.settle();
});

describe('a manager', () => {
  it("enters stores and pays orders that are the business's, from its wallet", async () => {
    expect(await owner.get(`/orders/${order.id}`)).toMatchObject({ status: 'open' });
    expect(await accountant.balance()).toEqual([500, 33_000]);
    expect([await manager.self.balance(), await manager.self.get('/stores')]).toEqual([[0, 0], []]);
  });

  it('is named in the timeline, for the owner and for staff, and in the log', async () => {
    const actor = { id: manager.id, name: '小周' };
    expect(await owner.all(`/orders/${order.id}/timeline`, 1)).toMatchObject(
      ['order.drafted', 'escrow.funded', 'order.paid'].map((type) => ({ type, actor })),
    );
    expect(await owner.get(`/stores/${store.id}/timeline`)).toMatchObject([
      { type: 'store.submitted', actor },
    ]);
    const paid = (await market.admin.get(`/timelines/${order.id}`)).find(
      ({ type }) => type === 'order.paid',
    );
    expect(paid.actor).toEqual({ ...actor, party: 'merchant' });
    expect(
      market.logs.filter(
        ({ requestId, accountId }) => requestId === paid.correlationId && accountId,
      ),
    ).toMatchObject([{ accountId: manager.id, merchantId: owner.id, status: 200 }]);
  });

  it('is offered no action that only the owner can take', async () => {
    const path = `/stores/${store.id}`;
    expect((await owner.get(path)).actions).toEqual(['edit', 'close', 'manage_clerks', 'transfer']);
    expect((await manager.get(path)).actions).toEqual(['edit', 'close', 'manage_clerks']);
  });

  it('uploads images that the business can use, and an avatar that is their own', async () => {
    const licencePhotoId = await uploadImage(manager, 'licence');
    await owner.post('/stores', storeDetails({ licencePhotoId }));
    expect(await manager.get(`/private-images/${licencePhotoId}`)).toBeInstanceOf(Buffer);
    expect(await codeOf(manager.self.get(`/private-images/${licencePhotoId}`))).toBe('not_found');
    const avatarId = await uploadImage(manager, 'avatar');
    expect(await manager.patch('/me', { avatarId })).toMatchObject({ id: manager.id, avatarId });
  });

  it('shares no idempotency key with the owner, or with their own business', async () => {
    const key = { 'idempotency-key': 'one' };
    const enter = (client, details) => client.post('/stores', details, key);
    const details = storeDetails();
    const stores = [
      await enter(manager, details),
      await enter(manager, details),
      await enter(owner, storeDetails()),
      await enter(manager.self, storeDetails()),
    ];
    expect(stores.map(({ ownerId }) => ownerId)).toEqual([
      owner.id,
      owner.id,
      owner.id,
      manager.id,
    ]);
    expect(new Set(idsOf(stores)).size).toBe(3);
  });

  it("checks guests in at the business's stores, and not where its owner is a clerk", async () => {
    const own = await market.task('claimed', { offer: { order } });
    const other = await market.task('claimed', { merchant: rival, influencer: own.influencer });
    await rival.post(`/stores/${other.store.id}/clerks`, { phone: owner.phone });
    const checkIn = ({ task }) => manager.post('/check-ins', { code: task.checkInCode });
    expect(await codeOf(checkIn(other))).toBe('unknown_check_in_code');
    expect(idsOf(await manager.get('/workplaces'))).toEqual([store.id]);
    await checkIn(own);
    expect(await owner.get(`${own.path}/timeline`)).toMatchObject([
      { type: 'task.visited', actor: { id: manager.id } },
    ]);
  });
});

describe('notices', () => {
  it('reach managers about the work and accountants about the money, and name the business', async () => {
    expect((await manager.told()).sort()).toEqual([
      'made_manager',
      'order_opened',
      'store_approved',
    ]);
    expect(await accountant.get('/notifications')).toMatchObject([
      { kind: 'balance_credited', merchantId: owner.id },
      { kind: 'made_accountant', merchantId: owner.id, body: expect.stringContaining('巷口面馆') },
    ]);
    expect(await owner.get('/notifications')).toMatchObject(Array(3).fill({ merchantId: null }));
  });
});

describe('the owner', () => {
  it('adds someone who has yet to sign in, changes their role and removes them, each at once', async () => {
    const phone = newPhone();
    const { id } = await rival.post('/members', { phone, role: 'accountant' });
    const member = actingFor(rival, await market.signIn('merchant', phone));
    const tryBoth = () =>
      Promise.all(
        ['/stores', '/wallet/entries'].map(
          async (path) => (await member.send('get', path)).body.code,
        ),
      );
    expect(await member.get('/businesses')).toMatchObject([
      { id: rival.id, role: 'accountant', status: 'active' },
    ]);
    expect(await tryBoth()).toEqual(['forbidden', undefined]);

    await rival.patch(`/members/${id}`, { role: 'manager' });
    expect(await rival.get('/members')).toMatchObject([{ id: member.id, role: 'manager' }]);
    expect(await tryBoth()).toEqual([undefined, 'forbidden']);
    await market.store(rival);
    await market.settle();
    expect(await member.told()).toContain('store_approved');

    await rival.delete(`/members/${id}`);
    expect(await tryBoth()).toEqual(['not_a_member', 'not_a_member']);
    await market.store(rival);
    await market.settle();
    expect([await member.told(), await member.get('/businesses')]).toEqual([
      ['removed_from_team'],
      [],
    ]);
  });

  it('gets no more members than the rules allow, and nobody twice, when all are added at once', async () => {
    const boss = await market.merchant();
    const add = (phone) => boss.post('/members', { phone, role: 'manager' });
    const phone = newPhone();
    expect(await race([add(phone), add(phone), add(boss.phone)])).toEqual({
      ok: 1,
      already_a_member: 1,
      owner_as_member: 1,
    });
    expect(await race(Array.from({ length: 5 }, () => add(newPhone())))).toEqual({
      ok: 3,
      too_many_members: 2,
    });
  });

  it('may name their own business, and nobody may name one that is not theirs', async () => {
    expect(await actingFor(owner, owner).get('/members')).toHaveLength(2);
    const naming = (id) => codeOf(actingFor({ id }, rival).get('/stores'));
    expect([await naming(owner.id), await naming(newId()), await naming('me')]).toEqual([
      'not_a_member',
      'not_a_member',
      'invalid_merchant_header',
    ]);
  });
});

describe('a member who is an influencer too', () => {
  const reasonsOf = async (influencer) =>
    (await refusalOf(influencer.post(`/offers/${order.id}/claim`))).reasons.map(({ code }) => code);

  it('cannot take its offers, not by leaving or by a new account, until the owner removes them', async () => {
    const member = await newMember(owner, 'manager');
    const influencer = await market.influencer({ phone: member.phone });
    expect(await reasonsOf(influencer)).toEqual(['works_at_store']);
    expect(idsOf(await influencer.get('/offers?eligible=true'))).not.toContain(order.id);

    await member.post(`/businesses/${owner.id}/leave`);
    expect(await codeOf(member.get('/stores'))).toBe('not_a_member');
    expect(await reasonsOf(influencer)).toEqual(['works_at_store']);
    await influencer.delete('/me');
    await market.settle();
    expect(await owner.told()).toContain('member_left');
    const returned = await market.influencer({ phone: member.phone });
    expect(await reasonsOf(returned)).toEqual(['works_at_store']);
  });

  it('cannot accept work that they began before they joined, and is free again once removed', async () => {
    const { influencer, path } = await market.task('approved', {
      offer: { order, merchant: owner },
    });
    const member = await hire(owner, 'manager', await market.signIn('merchant', influencer.phone));
    expect(await codeOf(member.post(`${path}/accept`))).toBe('action_unavailable');
    await owner.delete(`/members/${member.id}`);
    expect(
      (await influencer.get(`/offers/${order.id}`)).reasons.map(({ code }) => code),
    ).not.toContain('works_at_store');
    expect(await manager.post(`${path}/accept`)).toMatchObject({ status: 'completed' });
  });
});

describe('a suspended or deleted account', () => {
  let boss, first, second;
  const suspend = ({ id }) => market.admin.post(`/accounts/${id}/suspend`, { note: '刷单' });
  const reinstate = ({ id }) => market.admin.post(`/accounts/${id}/reinstate`);
  beforeAll(async () => {
    boss = await market.merchant();
    [first, second] = [await newMember(boss, 'manager'), await newMember(boss, 'manager')];
  });

  it('stops the whole team while it is the suspended owner', async () => {
    await suspend(boss);
    expect(await codeOf(first.get('/stores'))).toBe('business_suspended');
    expect(await first.get('/businesses')).toMatchObject([{ status: 'suspended' }]);
    await reinstate(boss);
    expect(await first.get('/stores')).toEqual([]);
  });

  it('stops only that member while it is a suspended member', async () => {
    await suspend(first);
    expect(await race([first.get('/stores'), second.get('/stores')])).toEqual({
      unauthenticated: 1,
      ok: 1,
    });
    await reinstate(first);
  });

  it('had its teams in its download, and leaves them when it is deleted', async () => {
    [boss, first] = [
      await market.signIn('merchant', boss.phone),
      await market.signIn('merchant', first.phone),
    ];
    expect(idsOf((await boss.get('/me/data')).records.members)).toEqual([second.id, first.id]);
    expect(idsOf((await first.get('/me/data')).records.businesses)).toEqual([boss.id]);
    await first.delete('/me');
    expect(idsOf(await boss.get('/members'))).toEqual([second.id]);
    await market.settle();

    await boss.delete('/me');
    expect(await codeOf(second.get('/stores'))).toBe('not_a_member');
    await market.settle();
    expect(await second.told()).toEqual(['removed_from_team']);
    expect(
      await market.sql('SELECT FROM account.member WHERE merchant_id = $1', [boss.id]),
    ).toEqual([]);
  });
});

describe('a clerk for many stores', () => {
  it('is given all of them or none, is told once, and can be removed from all', async () => {
    const [stores, clerk] = [
      [store, await market.store(owner), await market.store(owner)],
      await market.merchant(),
    ];
    const give = (some) => manager.post('/clerks', { phone: clerk.phone, storeIds: idsOf(some) });
    const full = stores[2];
    await owner.post(`/stores/${full.id}/clerks`, { phone: newPhone() });
    expect(await refusalOf(give(stores))).toMatchObject({
      code: 'too_many_clerks',
      storeId: full.id,
      detail: expect.stringContaining(full.name),
    });
    expect(await codeOf(give([store, ...(await rival.get('/stores'))]))).toBe('not_found');
    expect(
      await codeOf(
        give([store, ...(await owner.get('/workplaces'))].filter(({ id }) => id !== full.id)),
      ),
    ).toBe('not_found');
    expect(await clerk.get('/workplaces')).toEqual([]);

    await give(stores.slice(0, 2));
    await market.settle();
    expect([(await clerk.get('/workplaces')).length, await clerk.told()]).toEqual([
      2,
      ['clerk_added_to_stores'],
    ]);
    await manager.delete(`/clerks/${clerk.id}`);
    expect(await clerk.get('/workplaces')).toEqual([]);
  });
});
