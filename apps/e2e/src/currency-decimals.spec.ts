import { openPlatform } from '@tandian/host';
import { query, testEnvironment } from '@tandian/host/testing';
import { adoptDecimals, Money, usualDecimalsOf } from '@tandian/kernel';
import { createLogger } from '@tandian/runtime';
import { readSettings } from '@tandian/settings';
import { refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';

const { NumberFormat } = Intl;

/** Stands in for a version of Node.js that gives every currency these decimals. */
function upgradeNode(decimals) {
  Intl.NumberFormat = class extends NumberFormat {
    constructor(locale, options) {
      super(locale, {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        ...options,
      });
    }
  };
}

afterEach(() => (Intl.NumberFormat = NumberFormat));
afterAll(() => {
  for (const currency of ['COP', 'HUF', 'IDR', 'PKR'])
    adoptDecimals({ currency, decimals: usualDecimalsOf(currency) });
});

/** Starts on the database, and says how an amount of 123456 is written and what was warned of. */
async function start(environment) {
  const warnings = [];
  const logger = createLogger('warn', { write: (line) => warnings.push(line) });
  const platform = await openPlatform(readSettings(environment), logger);
  await platform.close();
  return { written: Money.of(123_456, platform.region.currency).toString(), warnings };
}

async function databaseWithoutDecimals(currency) {
  const environment = await testEnvironment({ TANDIAN_CURRENCY: currency });
  await start(environment);
  await query(environment.DATABASE_URL, 'UPDATE platform.deployment SET decimals = NULL');
  return environment;
}

describe('a new database', () => {
  it('has the same decimals on every version of Node.js', async () => {
    upgradeNode(2);
    const { written, warnings } = await start(await testEnvironment({ TANDIAN_CURRENCY: 'PKR' }));
    expect([written, warnings]).toEqual(['PKR 123,456', []]);
  });

  it('keeps the decimals that the operator chose, and refuses others later', async () => {
    const environment = await testEnvironment({ TANDIAN_CURRENCY: 'HUF' });
    await start({ ...environment, TANDIAN_CURRENCY_DECIMALS: '2' });
    expect((await start(environment)).written).toBe('HUF 1,234.56');
    await expect(start({ ...environment, TANDIAN_CURRENCY_DECIMALS: '0' })).rejects.toThrow(
      'TANDIAN_CURRENCY_DECIMALS is 0, but this database keeps HUF with 2 decimals.',
    );
  });

  it('cannot give a currency decimals that it never had', () => {
    expect(() => readSettings({ TANDIAN_CURRENCY_DECIMALS: '0' })).toThrow(
      'TANDIAN_CURRENCY_DECIMALS must be 2 for CNY.',
    );
  });
});

describe('a database of 0.1.0', () => {
  it('keeps the decimals of the Node.js that it ran on, also after Node.js is upgraded', async () => {
    const environment = await databaseWithoutDecimals('COP');
    upgradeNode(2);
    expect((await start(environment)).written).toBe('COP 1,234.56');
    upgradeNode(0);
    expect((await start(environment)).written).toBe('COP 1,234.56');
  });

  it('warns that its decimals are assumed, until the operator has stated them once', async () => {
    const environment = await databaseWithoutDecimals('COP');
    upgradeNode(0);
    expect((await start(environment)).warnings).toEqual([
      expect.stringContaining('set TANDIAN_CURRENCY_DECIMALS to 0 or 2'),
    ]);
    await start({ ...environment, TANDIAN_CURRENCY_DECIMALS: '2' });
    expect(await start(environment)).toEqual({ written: 'COP 1,234.56', warnings: [] });
  });

  it('needs no warning in a currency on which all versions of Node.js agree', async () => {
    expect(await start(await databaseWithoutDecimals('CNY'))).toEqual({
      written: 'CNY 1,234.56',
      warnings: [],
    });
  });
});

describe('a marketplace that keeps rupiah with two decimals', () => {
  const market = useMarketplace({
    environment: { TANDIAN_CURRENCY: 'IDR', TANDIAN_CURRENCY_DECIMALS: '2' },
  });

  it('tells its clients so', async () => {
    expect(await market.anonymous.merchant.get('/platform')).toMatchObject({
      currency: 'IDR',
      decimals: 2,
    });
  });

  it('reads typed amounts with them, and writes them in refusals and exports', async () => {
    const merchant = await market.merchant();
    const topUp = await merchant.post('/top-ups', { amount: 'Rp 1,234.56' });
    expect(topUp.amount).toEqual({ amount: 123_456, currency: 'IDR' });
    await merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
    await market.settle();

    const payee = { method: 'bank', name: 'Budi', account: '6222020200112233445' };
    expect(
      (await refusalOf(merchant.post('/withdrawals', { amount: 'IDR 2,000', payee }))).detail,
    ).toBe('The balance is Rp\u00a01,234.56, and Rp\u00a02,000 is needed.');
    expect(String(await merchant.get('/exports/statement'))).toContain(',1234.56');
  });
});
