import { businessDateOf } from '@tandian/kernel';
import { codeOf, race, refusalOf } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { ADMIN, newPhone, newPost, storeDetails } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

describe('a store', () => {
  it('is corrected and resubmitted after a rejection', async () => {
    const merchant = await market.merchant();
    const { id } = await merchant.post('/stores', storeDetails());
    expect(await refusalOf(merchant.patch(`/stores/${id}`, { name: '改名' }))).toMatchObject({
      status: 409,
      currentStatus: 'in_review',
    });
    const rejection = { reason: 'details_mismatch', note: '地址与执照不符' };
    expect(await market.admin.post(`/stores/${id}/reject`, rejection)).toMatchObject({
      status: 'rejected',
      rejection,
    });

    expect(await merchant.patch(`/stores/${id}`, { address: '示例路20号' })).toMatchObject({
      address: '示例路20号',
      actions: ['edit', 'resubmit', 'close'],
    });
    expect(await merchant.post(`/stores/${id}/resubmit`)).toMatchObject({
      status: 'in_review',
      rejection: null,
    });
    await market.admin.post(`/stores/${id}/approve`);
    await market.settle();

    expect(await merchant.told()).toEqual(['store_rejected', 'store_approved']);
    expect(await market.admin.get(`/timelines/${id}`)).toMatchObject([
      { type: 'store.submitted', actor: { id: merchant.id, party: 'merchant' } },
      {
        type: 'store.rejected',
        actor: { name: ADMIN.email },
        payload: { reason: rejection.reason },
        note: rejection.note,
      },
      { type: 'store.updated' },
      { type: 'store.submitted' },
      { type: 'store.approved' },
    ]);
  });

  it('shares its licence with its branches, but not its name and address as well', async () => {
    const [merchant, other] = [await market.merchant(), await market.merchant()];
    const details = storeDetails({ name: 'Café 小满' });
    await merchant.post('/stores', details);
    await merchant.post('/stores', { ...details, address: '示例路99号' });
    expect(
      await codeOf(
        other.post('/stores', {
          ...details,
          name: 'café小满 ',
          licenceNumber: '91350100m000100y43',
        }),
      ),
    ).toBe('duplicate_store');
    expect(
      await refusalOf(
        merchant.post('/stores', storeDetails({ licenceNumber: '91350100M000100Y4A' })),
      ),
    ).toMatchObject({ status: 422, errors: [{ path: 'licenceNumber' }] });
  });

  it('keeps its approved version in force while a change is reviewed', async () => {
    const { merchant, store, order } = await market.offer();
    const influencer = await market.influencer();
    const shown = async () => (
      await market.settle(),
      (await influencer.get(`/offers/${order.id}`)).store
    );

    const edited = await merchant.patch(`/stores/${store.id}`, {
      name: '新名字',
      category: 'drinks',
    });
    expect(edited).toMatchObject({
      status: 'approved',
      name: store.name,
      category: 'drinks',
      pendingChange: { name: '新名字' },
    });
    expect(await shown()).toMatchObject({ name: store.name, category: 'drinks' });
    expect(await codeOf(merchant.patch(`/stores/${store.id}`, { name: '又改' }))).toBe(
      'change_in_review',
    );

    expect(
      await market.admin.post(`/stores/${store.id}/reject`, { reason: 'other' }),
    ).toMatchObject({ status: 'approved', name: store.name, pendingChange: null });
    await merchant.patch(`/stores/${store.id}`, { name: '再改' });
    await market.admin.post(`/stores/${store.id}/approve`);
    expect((await shown()).name).toBe('再改');
  });

  it('takes no order while it is suspended', async () => {
    const { merchant, store, order } = await market.draft();
    await market.admin.post(`/stores/${store.id}/suspend`, { note: '执照过期' });
    expect(await codeOf(merchant.post(`/orders/${order.id}/pay`))).toBe('store_not_approved');
    await market.admin.post(`/stores/${store.id}/reinstate`);
    await merchant.post(`/orders/${order.id}/pay`);
    await market.settle();
    expect((await merchant.get(`/orders/${order.id}`)).status).toBe('in_review');
  });

  it("cannot show someone else's image as its own", async () => {
    const [merchant, other] = [await market.merchant(), await market.merchant()];
    expect(
      await codeOf(
        merchant.post(
          '/stores',
          storeDetails({ licencePhotoId: await uploadImage(other, 'licence') }),
        ),
      ),
    ).toBe('unknown_image');
  });
});

describe('binding a store that has no owner', () => {
  it('lets one of competing requests win, and tells the others', async () => {
    const store = await market.admin.post('/stores', storeDetails({ name: '无主小店' }));
    const merchants = [await market.merchant(), await market.merchant(), await market.merchant()];
    expect(await merchants[0].get('/unowned-stores?q=无主')).toMatchObject([{ id: store.id }]);
    const ask = (merchant) =>
      merchant.post('/bindings', { storeId: store.id, evidence: { text: '租赁合同' } });
    const requests = await Promise.all(merchants.map(ask));
    expect(await codeOf(ask(merchants[0]))).toBe('binding_already_requested');

    expect(
      (
        await race(
          requests.slice(0, 2).map(({ id }) => market.admin.post(`/bindings/${id}/approve`)),
        )
      ).ok,
    ).toBe(1);
    await market.settle();

    const { ownerId } = await market.admin.get(`/stores/${store.id}`);
    for (const merchant of merchants) {
      const won = merchant.id === ownerId;
      expect(await merchant.get('/bindings')).toMatchObject([
        { status: won ? 'approved' : 'lost' },
      ]);
      expect(await merchant.told()).toEqual([won ? 'binding_approved' : 'binding_lost']);
    }
    expect(await codeOf(ask(merchants[2]))).toBe('store_has_owner');
  });

  it('can be rejected, or taken back', async () => {
    const [store, merchant] = [
      await market.admin.post('/stores', storeDetails()),
      await market.merchant(),
    ];
    const ask = () => merchant.post('/bindings', { storeId: store.id, evidence: { text: '合同' } });
    expect((await merchant.post(`/bindings/${(await ask()).id}/cancel`)).status).toBe('cancelled');
    expect(
      (
        await market.admin.post(`/bindings/${(await ask()).id}/reject`, {
          reason: 'evidence_insufficient',
        })
      ).status,
    ).toBe('rejected');
    expect((await market.admin.get(`/stores/${store.id}`)).ownerId).toBeNull();
  });
});

describe('a transfer', () => {
  const offerTo = ({ merchant, store }, buyer) =>
    merchant.post('/transfers', { storeId: store.id, phone: buyer.phone });

  it("closes the old owner's orders, lets running tasks finish, and removes the clerks", async () => {
    const scene = await market.task('claimed');
    const { merchant: seller, store, order, influencer, task, path } = scene;
    const [buyer, clerk] = [await market.merchant(), await market.merchant()];
    await seller.post(`/stores/${store.id}/clerks`, { phone: clerk.phone });

    const { id, to, actions } = await offerTo(scene, buyer);
    expect([to.maskedPhone, actions]).toEqual([`+86138****${buyer.phone.slice(-4)}`, ['cancel']]);
    expect(await codeOf(offerTo(scene, clerk))).toBe('transfer_under_way');
    expect(await codeOf(seller.post(`/transfers/${id}/accept`))).toBe('not_found');
    expect(await refusalOf(market.admin.post(`/transfers/${id}/approve`))).toMatchObject({
      currentStatus: 'offered',
    });
    await buyer.post(`/transfers/${id}/accept`);
    await market.admin.post(`/transfers/${id}/approve`);
    await market.settle();

    expect(await codeOf(seller.get(`/stores/${store.id}`))).toBe('not_found');
    expect(await buyer.get(`/stores/${store.id}/clerks`)).toEqual([]);
    expect(await seller.get(`/orders/${order.id}`)).toMatchObject({
      status: 'closed',
      endCause: 'store_transferred',
    });
    expect([await seller.balance(), await buyer.balance()]).toEqual([
      [22_000, 11_000],
      [0, 0],
    ]);

    expect(await codeOf(clerk.post('/check-ins', { code: task.checkInCode }))).toBe(
      'unknown_check_in_code',
    );
    await buyer.post('/check-ins', { code: task.checkInCode });
    await influencer.post(`${path}/content`, { text: newPost(), labelledAsAd: true });
    await market.admin.post(`${path}/approve`);
    await seller.post(`${path}/accept`);
    await market.settle();
    expect((await seller.get(`/orders/${order.id}`)).status).toBe('completed');
  });

  it('can be called off by either side or by staff, and expires after seven days', async () => {
    const [scene, buyer] = [await market.draft(), await market.merchant()];
    expect(await codeOf(offerTo(scene, scene.merchant))).toBe('no_such_merchant');
    expect(await codeOf(offerTo(scene, { phone: newPhone() }))).toBe('no_such_merchant');
    for (const end of [
      (id) => scene.merchant.post(`/transfers/${id}/cancel`),
      (id) => buyer.post(`/transfers/${id}/cancel`),
      (id) => market.admin.post(`/transfers/${id}/reject`, { reason: 'other' }),
    ]) {
      const { id } = await offerTo(scene, buyer);
      await buyer.post(`/transfers/${id}/accept`);
      await end(id);
    }
    const { id } = await offerTo(scene, buyer);
    await market.advance(6.5 * 24);
    expect(await buyer.told()).toContain('transfer_due');
    await market.advance(12);

    expect(await refusalOf(buyer.post(`/transfers/${id}/accept`))).toMatchObject({
      currentStatus: 'expired',
    });
    expect((await buyer.get('/transfers')).map(({ status }) => status)).toEqual([
      'expired',
      'rejected',
      'cancelled',
      'cancelled',
    ]);
    expect((await market.admin.get(`/stores/${scene.store.id}`)).ownerId).toBe(scene.merchant.id);
  });
});

describe('a field rep', () => {
  it("earns a bonus in the month of a credited store's first completed task", async () => {
    const [byCode, byCity] = [await market.staff('reviewer'), await market.staff('reviewer')];
    await market.admin.put(`/field-reps/${byCode.id}`, { areaCodes: ['028'] });
    await market.admin.put(`/field-reps/${byCity.id}`, { cities: ['成都市'] });
    const merchant = await market.merchant();
    expect(await codeOf(market.admin.put(`/field-reps/${merchant.id}`, { cities: ['北京'] }))).toBe(
      'not_found',
    );
    const stores = [];
    for (const phone of ['028-62001234', '13800138000', '028-62001235'])
      stores.push(await market.store(merchant, { city: '成都', phone }));
    const monthNow = () =>
      businessDateOf(market.app.platform.clock.now(), 'Asia/Shanghai').slice(0, 7);
    const bonuses = async (month) =>
      (await market.admin.get(`/field-reps/bonuses?month=${month}`)).reps.map(
        ({ stores, bonus }) => [stores.map(({ id }) => id), bonus.amount],
      );

    const first = monthNow();
    for (const store of [stores[0], stores[0], stores[1]])
      await market.task('completed', { merchant, store });
    await market.advance(31 * 24);
    await market.task('completed', { merchant, store: stores[0] });
    await market.settle();

    expect(await bonuses(first)).toEqual([
      [[stores[0].id], 5000],
      [[stores[1].id], 5000],
    ]);
    expect(await bonuses(monthNow())).toEqual([
      [[], 0],
      [[], 0],
    ]);
  });
});
