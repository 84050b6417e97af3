import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const withFormat = (path, format) => `${path}${path.includes('?') ? '&' : '?'}format=${format}`;
const csv = async (client, path, headers) =>
  parse(await client.get(path, headers), { bom: true, columns: true });

async function xlsx(client, path) {
  const [{ data }] = await readWorkbook(await client.get(withFormat(path, 'xlsx')), {
    trim: false,
  });
  return data
    .slice(1)
    .map((row) => Object.fromEntries(data[0].map((title, at) => [title, row[at]])));
}

const inShanghai = (instant) =>
  new Date(Date.parse(instant) + 8 * 3_600_000).toISOString().slice(0, 19).replace('T', ' ');

describe('a formula, a control character and a 19-digit post id', () => {
  let scene;
  beforeAll(async () => {
    const merchant = await market.merchant();
    const store = await market.store(merchant, { name: '=1+1' });
    scene = await market.task('completed', { merchant, store, title: '试吃\x07 <"一", 二>\n& 三' });
    expect(scene.task.content.postId).toMatch(/^\d{19}$/);
  });

  it('stay whole and text in CSV', async () => {
    expect(await csv(scene.merchant, '/exports/tasks')).toMatchObject([
      {
        Store: "'=1+1",
        Title: scene.order.title,
        'Post id': `'${scene.task.content.postId}`,
        Reward: '100.00',
      },
    ]);
  });

  it('stay whole and text in XLSX', async () => {
    const [row] = await xlsx(scene.merchant, '/exports/tasks');
    expect(row).toMatchObject({ Store: '=1+1', 'Post id': scene.task.content.postId, Reward: 100 });
    // This reader leaves XLSX's own spelling of a control character as it is.
    expect(row.Title.replace('_x0007_', '\x07')).toBe(scene.order.title);
  });
});

describe('orders', () => {
  it("come with a byte-order mark, in the caller's language and the platform's time zone", async () => {
    const { merchant, order } = await market.offer();
    const { headers, body } = await merchant.send('get', '/exports/orders', undefined, {
      'accept-language': 'zh-CN',
    });
    expect(headers.get('content-disposition')).toBe('attachment; filename=orders.csv');
    expect(body.subarray(0, 3).toString('hex')).toBe('efbbbf');
    expect(parse(body, { bom: true, columns: true })).toMatchObject([
      {
        订单编号: order.id,
        状态: '招募中',
        平台: '抖音',
        总额: '330.00',
        创建时间: inShanghai(order.createdAt),
        关闭时间: '',
      },
    ]);

    const [{ Created, Total }] = await xlsx(merchant, '/exports/orders');
    expect(Total).toBe(330);
    expect(Math.abs(Created - new Date(`${inShanghai(order.createdAt)}Z`))).toBeLessThan(2);
  });

  it("are only the caller's own, and can be filtered", async () => {
    const { merchant, store, order } = await market.offer();
    await market.draft({ merchant, store });
    expect(await csv(await market.merchant(), `/exports/orders?merchantId=${merchant.id}`)).toEqual(
      [],
    );
    expect(await csv(merchant, '/exports/orders')).toHaveLength(2);
    expect(await csv(merchant, '/exports/orders?status=open')).toMatchObject([
      { 'Order id': order.id },
    ]);
    expect(await csv(market.admin, `/exports/orders?merchantId=${merchant.id}`)).toMatchObject([
      { 'Order id': order.id },
    ]);
  });

  it.each([csv, xlsx])(
    'of one instant come once each while others are added (%p)',
    async (read) => {
      const { merchant, store, order } = await market.draft();
      const copies = await market.sql(
        `INSERT INTO "order"."order"
       SELECT (jsonb_populate_record(original, jsonb_build_object('id', gen_random_uuid()))).*
       FROM "order"."order" AS original, generate_series(1, 1200) WHERE id = $1 RETURNING id`,
        [order.id],
      );
      const terms = await market.terms(store);
      let isReading = true;
      const reading = read(merchant, '/exports/orders').finally(() => (isReading = false));
      const added = [];
      while (isReading) added.push((await merchant.post('/orders', terms)).id);

      const ids = (await reading).map((row) => row['Order id']);
      expect(new Set(ids).size).toBe(ids.length);
      expect(ids.filter((id) => !added.includes(id)).sort()).toEqual(
        [order, ...copies].map(({ id }) => id).sort(),
      );
    },
  );
});

describe('money', () => {
  let scene;
  let month;
  beforeAll(async () => {
    scene = await market.task('completed');
    await market.settle();
    month = inShanghai(scene.task.statusSince).slice(0, 7);
  });

  it('is stated with the balance after each entry', async () => {
    const entries = [
      { Kind: 'order_payment', Amount: '-330.00', Balance: '0.00', 'Order id': scene.order.id },
      { Kind: 'top_up', Amount: '330.00', Balance: '330.00' },
    ];
    expect(await csv(scene.merchant, `/exports/statement?month=${month}`)).toMatchObject(entries);
    expect(await csv(scene.merchant, '/exports/statement?month=2001-01')).toEqual([]);
    expect(await xlsx(scene.influencer, '/exports/statement')).toMatchObject([
      { Amount: 100, Balance: 100, 'Task id': scene.task.id },
    ]);
    expect(
      await csv(market.admin, `/exports/statement?accountId=${scene.merchant.id}&role=merchant`),
    ).toMatchObject(entries);
  });

  it("is summed up for each influencer's quarter", async () => {
    const [year, number] = month.split('-');
    expect(
      await csv(market.admin, `/exports/income?year=${year}&quarter=${Math.ceil(number / 3)}`),
    ).toContainEqual(
      expect.objectContaining({
        'Influencer id': scene.influencer.id,
        Rewards: '1',
        Income: '100.00',
      }),
    );
  });

  it("shows a payee whole only in the bank's file, and only until the line is marked", async () => {
    const payee = { method: 'bank', name: '张小满', account: '6222020200112233446' };
    const { id } = await scene.influencer.post('/withdrawals', { amount: cny(1990), payee });
    await market.admin.post(`/withdrawals/${id}/approve`);
    const path = `/payout-batches/${(await market.admin.post('/payout-batches')).id}/file`;

    const listed = await csv(market.admin, '/exports/withdrawals');
    expect(listed).toMatchObject([{ 'Withdrawal id': id, Amount: '19.90' }]);
    expect(JSON.stringify(listed)).not.toMatch(/张小满|6222020200/);
    expect(await xlsx(market.admin, path)).toMatchObject([
      { Reference: id, Payee: payee.name, 'Payee account': payee.account, Amount: 19.9 },
    ]);

    const reviewer = await market.staff('reviewer');
    for (const barred of [
      path,
      '/exports/withdrawals',
      '/exports/income?year=2026&quarter=1',
      '/exports/statement',
    ])
      expect(await codeOf(reviewer.get(barred))).toBe('forbidden');

    await market.admin.post(`/withdrawals/${id}/mark-paid`);
    expect(await csv(market.admin, path)).toEqual([]);
    expect(await codeOf(market.admin.get(`/payout-batches/${id}/file`))).toBe('not_found');
  });

  it("lists only the influencer's own tasks", async () => {
    expect(await csv(scene.influencer, '/exports/tasks')).toMatchObject([
      { 'Task id': scene.task.id, Status: 'completed' },
    ]);
  });
});
