import { writeBackup } from '@tandian/backup';
import { scratchFolder } from '@tandian/host/testing';
import { join } from 'node:path';
import { codeOf, race, refusalOf } from './support/client';
import { editProfile, publish, setRule } from './support/console';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { ADMIN } from './support/marketplace';
import { startFromBackup } from './releases/restore';

const market = useMarketplace({ withWorker: false });

describe('the brand', () => {
  it('is shown to anyone at every API, and each change is on record', async () => {
    const logoId = await uploadImage(market.admin, 'logo');
    const brand = { name: '湖畔', logoId, colour: '#0f766e', filingNumber: '浙ICP备1号' };
    await editProfile(market.admin, brand);
    await editProfile(market.admin, { name: '山间', logoId });
    for (const anyone of Object.values(market.anonymous))
      expect((await anyone.get('/platform')).brand).toMatchObject({ ...brand, name: '山间' });
    expect(String(await market.anonymous.influencer.get(`/images/${logoId}`))).toContain('WEBP');

    const changes = await market.admin.all('/marketplace/changes', 2);
    expect(changes).toHaveLength(5);
    expect(changes[0]).toMatchObject({
      setting: 'name',
      before: '湖畔',
      after: '山间',
      adminName: ADMIN.email,
    });
    await market.settle();
    const events = await market.admin.all('/events');
    expect(events.filter(({ type }) => type === 'marketplace.changed')).toHaveLength(5);
  });

  it('refuses a colour at its field, and a private picture as the logo', async () => {
    expect(await refusalOf(editProfile(market.admin, { colour: '#ffffee' }))).toMatchObject({
      code: 'colour_too_pale',
      errors: [{ path: 'colour' }],
    });
    const logoId = await uploadImage(await market.merchant(), 'licence');
    expect(await codeOf(editProfile(market.admin, { logoId }))).toBe('unknown_image');
  });

  it('takes one of several changes that are made to one field at once', async () => {
    const { revision } = await market.admin.get('/marketplace');
    const change = (body) => market.admin.patch('/marketplace', { revision, ...body });
    const bodies = [{ name: '甲' }, { name: '乙' }, { name: '丙' }, { supportContact: '400' }];
    expect(await race(bodies.map(change))).toEqual({ ok: 2, changed_meanwhile: 2 });
  });

  it('stays text on the landing page', async () => {
    const markup = '<u>"x"</u>';
    await editProfile(market.admin, { name: markup, supportContact: markup, filingNumber: markup });
    const page = await (await fetch(market.url)).text();
    expect(page).not.toContain('<u>');
    expect(page.split('&#60;u&#62;&#34;x&#34;')).toHaveLength(5);
  });
});

describe('the terms', () => {
  it('are asked of nobody until there are some', async () => {
    const merchant = await market.merchant();
    expect(await merchant.get('/me/consent')).toEqual({ termsVersion: null, due: false });
    expect(await codeOf(market.anonymous.merchant.get('/legal/terms'))).toBe('not_found');
  });

  it('can be read by anyone, in each version and at the greatest length', async () => {
    const longest = '条'.repeat(30_000);
    await publish(market.admin, 'privacy', '第一版');
    await publish(market.admin, 'privacy', longest);
    const { influencer: anyone } = market.anonymous;
    expect(await anyone.get('/legal/privacy')).toMatchObject({ version: 2, text: longest });
    expect(await anyone.get('/legal/privacy?version=1')).toMatchObject({ text: '第一版' });
  });

  it('need consent to each version, which holds for both roles and is in the download', async () => {
    const merchant = await market.merchant();
    const influencer = await market.signIn('influencer', merchant.phone);
    const agree = (termsVersion) => merchant.post('/me/consent', { termsVersion });
    await publish(market.admin, 'terms', '第一版');
    expect(await merchant.get('/me/consent')).toEqual({ termsVersion: 1, due: true });
    expect(await race([agree(1), agree(1)])).toEqual({ ok: 2 });
    expect((await influencer.get('/me/consent')).due).toBe(false);

    await publish(market.admin, 'terms', '第二版');
    expect(await influencer.get('/me/consent')).toEqual({ termsVersion: 2, due: true });
    expect(await codeOf(agree(1))).toBe('terms_changed');
    await agree(2);
    expect((await influencer.get('/me/data')).records.consents).toMatchObject([
      { termsVersion: 1, givenAt: expect.any(String) },
      { termsVersion: 2, givenAt: expect.any(String) },
    ]);
  });

  it('stop nobody who has not agreed', async () => {
    await publish(market.admin, 'terms', '第三版');
    const { influencer, merchant } = await market.task('completed');
    await market.settle();
    expect(await influencer.balance()).toEqual([10_000, 0]);
    expect((await merchant.get('/me/consent')).due).toBe(true);
  });
});

it('comes back from a backup with its brand, terms, rules, record and consents', async () => {
  const merchant = await market.merchant();
  const { terms, logoId } = await publish(market.admin, 'terms', '备份前');
  await merchant.post('/me/consent', { termsVersion: terms.version });
  await setRule(market.admin, 'daysToKeep', 45);
  await market.settle();
  const { DATABASE_URL, TANDIAN_DATA_DIR } = market.environment;
  const archive = join(scratchFolder(), 'backup.tar.gz');
  await writeBackup(archive, DATABASE_URL, join(TANDIAN_DATA_DIR, 'files'));

  const restored = await startFromBackup(archive);
  try {
    for (const path of ['/marketplace', '/marketplace/changes', `/images/${logoId}`])
      expect(await restored.admin.get(path)).toEqual(await market.admin.get(path));
    expect((await restored.admin.get('/platform')).rules.daysToKeep).toBe(45);
    const same = merchant.at(restored.anonymous.merchant.baseUrl);
    expect(await same.get('/me/consent')).toEqual({ termsVersion: terms.version, due: false });
  } finally {
    await restored.stop();
  }
});
