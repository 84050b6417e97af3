import { query } from '@tandian/host/testing';
import { join } from 'node:path';
import { startFromBackup } from './restore';

let market;

async function renameEverything(url) {
  await query(url, `UPDATE store.store SET name = '雲記燒鵝 Café', city = 'Hangzhou'`);
  await query(url, `UPDATE "order"."order" SET store_name = '雲記燒鵝 Café'`);
  await query(url, `UPDATE task.offer SET store_name = '雲記燒鵝 Café', city = 'Hangzhou'`);
}

beforeAll(async () => {
  market = await startFromBackup(
    join(__dirname, '../fixtures/releases/0.1.0/backup.tar.gz'),
    renameEverything,
  );
});
afterAll(() => market.stop());

describe('what release 0.1.0 stored', () => {
  it.each(['/stores', '/orders', '/tasks'])('is found in %s', async (path) => {
    const all = await market.admin.get(`${path}?limit=100`);
    expect(all).not.toEqual([]);
    expect(await market.admin.get(`${path}?limit=100&q=云记 yjse CAFE`)).toEqual(all);
  });

  it('is found by its payee', async () => {
    const all = await market.admin.get('/withdrawals?limit=100');
    const ofWang = all.filter(({ payee }) => payee.name.startsWith('王'));
    expect(ofWang).not.toEqual([]);
    expect(await market.admin.get('/withdrawals?limit=100&q=王')).toEqual(ofWang);
    expect(await market.admin.get('/withdrawals?q=无此人')).toEqual([]);
  });

  it('is found by nickname and by city', async () => {
    expect(await market.admin.get('/accounts?q=小滿')).toMatchObject([{ nickname: '小满' }]);
    const influencer = await market.influencer();
    const all = await influencer.get('/offers');
    expect(all).not.toEqual([]);
    expect(await influencer.get('/offers?city=杭州市')).toEqual(all);
  });
});
