import { openPlatform } from '@tandian/host';
import { testEnvironment } from '@tandian/host/testing';
import { createLogger } from '@tandian/runtime';
import { readSettings } from '@tandian/settings';
import { codeOf } from './support/client';
import { LiveMarketplace } from './support/live';
import { walkTheMainPath } from './support/main-path';
import { ADMIN, cny } from './support/marketplace';
import { adminEnvironment, Tandian } from './support/processes';

describe('live mode', () => {
  it('runs the main path on real provider SDKs, with no sandbox route and no public metrics', async () => {
    const market = new LiveMarketplace();
    const environment = await testEnvironment(await market.startProviders());
    const tandian = await new Tandian(['start'], { ...environment, ...adminEnvironment }).ready();
    const { url } = tandian;
    await market.connect({ merchant: url, influencer: url, admin: url });

    expect(tandian.output).toContain('TANDIAN_SAFEGUARDS=on');
    const { merchant, influencer } = await walkTheMainPath(market);

    for (const { contract } of Object.values(market.anonymous))
      expect(contract.operations.filter(({ path }) => path.includes('sandbox'))).toEqual([]);
    expect(await codeOf(market.admin.post('/sandbox/clock', { advanceHours: 1 }))).toBe(
      'not_found',
    );
    expect(await codeOf(merchant.post(`/sandbox/top-ups/${merchant.id}/pay`))).toBe('not_found');
    expect((await fetch(`${url}/metrics`)).status).toBe(404);
    expect(
      (
        await fetch(`${url}/metrics`, {
          headers: { authorization: `Bearer ${environment.TANDIAN_METRICS_TOKEN}` },
        })
      ).status,
    ).toBe(200);

    await influencer.post('/withdrawals', {
      amount: cny(100),
      payee: { method: 'bank', name: '王小明', account: '6222020200112233445' },
    });
    const { output } = await tandian.stop();
    expect(output).toContain('"route":"/api/influencer/v1/withdrawals"');
    const codes = market.sms.messages.map(({ text }) => `"${text}"`);
    for (const secret of [
      '13800138000',
      '13900139000',
      merchant.token,
      '6222020200112233445',
      '王小明',
      ADMIN.password,
      ...codes,
    ])
      expect(output).not.toContain(secret);
  });

  describe('refuses to start, in one line that names the setting,', () => {
    let live;
    beforeAll(async () => (live = await new LiveMarketplace().startProviders()));
    const without = (pattern) =>
      Object.fromEntries(Object.entries(live).filter(([name]) => !pattern.test(name)));

    it.each([
      ['TANDIAN_SECRET_KEY', () => without(/SECRET_KEY$/)],
      ['TANDIAN_PUBLIC_URL', () => without(/PUBLIC_URL/)],
      ['STRIPE_WEBHOOK_SECRET is missing', () => without(/WEBHOOK/)],
      ['ALIPAY_ROOT_CERT is missing', () => without(/ROOT_CERT/)],
      [
        'ALIPAY_PRIVATE_KEY must be a private key',
        () => ({ ...live, ALIPAY_PRIVATE_KEY: '/no/such/file' }),
      ],
      ['ALIPAY_APP_ID or STRIPE_SECRET_KEY', () => without(/ALIPAY|STRIPE/)],
      ['STRIPE_SECRET_KEY is a test key', () => ({ ...live, STRIPE_SECRET_KEY: 'sk_test_1' })],
      [
        "ALIPAY_GATEWAY is Alipay's sandbox",
        () => ({ ...live, ALIPAY_GATEWAY: 'https://openapi-sandbox.dl.alipaydev.com/gateway.do' }),
      ],
      ['TANDIAN_RATE_LIMITS', () => ({ ...live, TANDIAN_RATE_LIMITS: 'off' })],
    ])('for %s', (complaint, environment) => {
      expect(() => readSettings(environment())).toThrow(complaint);
    });

    it('on a sandbox database, with another key, or with the demo', async () => {
      const open = async (environment) =>
        (await openPlatform(readSettings(environment), createLogger('silent'))).close();
      const [sandbox, real] = [await testEnvironment(), await testEnvironment(live)];
      await open(sandbox);
      await open(real);

      expect(await new Tandian(['start'], { ...sandbox, ...live }).ended).toEqual({
        code: 1,
        output: 'tandian: TANDIAN_MODE is live, but this is a sandbox database.\n',
      });
      await expect(open({ ...sandbox, DATABASE_URL: real.DATABASE_URL })).rejects.toThrow(
        'TANDIAN_MODE is sandbox, but this is a live database',
      );
      await expect(
        open({ ...real, TANDIAN_SECRET_KEY: 'another key that is just as long as that' }),
      ).rejects.toThrow('TANDIAN_SECRET_KEY is not the key');
      expect(await new Tandian(['start', '--demo'], real).ended).toMatchObject({
        code: 1,
        output: expect.stringContaining('has no demo'),
      });
    });
  });
});
