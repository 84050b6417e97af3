import { codeOf, race, refusalOf } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { ADMIN, cny, newPhone, newPost, storeDetails } from './support/marketplace';
import { enrolTotp } from './support/totp';

const market = useMarketplace({ withWorker: false });

const password = 'a long enough password';
const signIn = (login, api = 'merchant') => market.anonymous[api].post('/sessions', login);
const otherThan = (code) => (code === '000000' ? '000001' : '000000');
let emails = 0;
const signUp = async (email = `person${(emails += 1)}@test.example`) =>
  Object.assign(
    market.anonymous.merchant.as(
      await market.anonymous.merchant.post('/accounts', { email, password }),
    ),
    { email },
  );
const bindPhone = async (client, phone = newPhone()) =>
  client.post('/me/bind-phone', { phone, code: await market.codeFor(phone, 'bind_phone') });

describe('a code', () => {
  it('works once, also when it is used twice in parallel', async () => {
    const phone = newPhone();
    const code = await market.codeFor(phone);
    expect(await race([signIn({ phone, code }), signIn({ phone, code })])).toEqual({
      ok: 1,
      wrong_credentials: 1,
    });
  });

  it('works for five minutes and for one purpose', async () => {
    const phone = newPhone();
    expect(await codeOf(signIn({ phone, code: await market.codeFor(phone, 'bind_phone') }))).toBe(
      'wrong_credentials',
    );
    const code = await market.codeFor(phone);
    await market.advance(5 / 60);
    expect(await codeOf(signIn({ phone, code }))).toBe('wrong_credentials');
  });

  it('is locked for 15 minutes by five wrong guesses, and a new code gives no new ones', async () => {
    const phone = newPhone();
    for (let guess = 0; guess < 5; guess += 1) {
      expect(await codeOf(signIn({ phone, code: otherThan(await market.codeFor(phone)) }))).toBe(
        'wrong_credentials',
      );
    }
    const { status, headers, body } = await market.anonymous.merchant.send('post', '/sessions', {
      phone,
      code: await market.codeFor(phone),
    });
    expect([status, body.code]).toEqual([429, 'too_many_guesses']);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(800);
    await market.advance(0.25);
    expect((await market.signIn('merchant', phone)).phone).toBe(phone);
  });

  it('allows five guesses in all when twenty come at once', async () => {
    const phone = newPhone();
    const code = otherThan(await market.codeFor(phone));
    expect(await race(Array.from({ length: 20 }, () => signIn({ phone, code })))).toEqual({
      wrong_credentials: 5,
      too_many_guesses: 15,
    });
  });

  it('goes only to a mobile in an allowed country', async () => {
    expect(await codeOf(market.codeFor('+44 7400 123456'))).toBe('country_not_served');
    expect((await refusalOf(market.codeFor('0571-88001234'))).errors).toMatchObject([
      { path: 'phone', code: 'not_a_mobile' },
    ]);
  });
});

describe('an account', () => {
  it('can be merchant and influencer, with a token and a wallet for each', async () => {
    const merchant = await market.merchant(500);
    const influencer = await market.signIn('influencer', merchant.phone);
    expect(await influencer.get('/me')).toMatchObject({
      id: merchant.id,
      roles: ['merchant', 'influencer'],
    });
    expect([await merchant.balance(), await influencer.balance()]).toEqual([
      [500, 0],
      [0, 0],
    ]);
  });

  it('made by e-mail must bind a phone before it enters a store or moves money', async () => {
    const merchant = await signUp('Mixed.Case@Test.Example');
    expect(await codeOf(signUp('mixed.case@test.example'))).toBe('email_taken');
    expect(await codeOf(merchant.post('/stores', storeDetails()))).toBe('phone_required');
    expect(await codeOf(merchant.post('/top-ups', { amount: cny(100) }))).toBe('phone_required');
    expect(await codeOf(bindPhone(merchant, (await market.merchant()).phone))).toBe('phone_taken');

    const { phone } = await bindPhone(merchant);
    expect(await codeOf(bindPhone(merchant))).toBe('phone_already_bound');
    expect((await merchant.post('/stores', storeDetails())).status).toBe('in_review');
    expect((await market.signIn('merchant', phone)).id).toBe(merchant.id);
  });

  it('is not revealed by signing in', async () => {
    const { email } = await signUp();
    const answer = async (login, api) => ({
      ...(await refusalOf(signIn(login, api))),
      requestId: undefined,
    });
    const unknown = await answer({ email: 'nobody@test.example', password });
    expect(await answer({ email, password: 'not the password' })).toEqual(unknown);
    expect(await answer({ email, password }, 'admin')).toEqual(unknown);
    expect(await answer(ADMIN)).toEqual(unknown);
  });

  it('changes its phone by proving both, or with an admin standing in for the old', async () => {
    const merchant = await market.merchant();
    const [phone, third] = [newPhone(), newPhone()];
    const [oldCode, code] = [
      await market.codeFor(merchant.phone, 'change_phone'),
      await market.codeFor(phone, 'change_phone'),
    ];
    expect(
      (
        await refusalOf(
          merchant.post('/me/change-phone', { phone, code, oldCode: otherThan(oldCode) }),
        )
      ).errors,
    ).toMatchObject([{ path: 'oldCode' }]);
    expect((await merchant.post('/me/change-phone', { phone, code, oldCode })).phone).toBe(phone);

    await market.admin.post(`/accounts/${merchant.id}/change-phone`, {
      phone: third,
      code: await market.codeFor(third, 'change_phone'),
    });
    expect(await codeOf(merchant.get('/me'))).toBe('unauthenticated');
    expect((await market.signIn('merchant', third)).id).toBe(merchant.id);
  });

  it('resets its password by a code to its phone, which signs it out everywhere', async () => {
    const merchant = await signUp();
    const { phone } = await bindPhone(merchant);
    await market.anonymous.merchant.post('/password-resets', {
      phone,
      code: await market.codeFor(phone, 'reset_password'),
      password: 'a new password',
    });
    expect(await codeOf(merchant.get('/me'))).toBe('unauthenticated');
    expect(await codeOf(signIn({ email: merchant.email, password }))).toBe('wrong_credentials');

    const [here, there] = await Promise.all(
      [1, 2].map(async () =>
        merchant.as(await signIn({ email: merchant.email, password: 'a new password' })),
      ),
    );
    expect(
      await codeOf(here.post('/me/change-password', { currentPassword: password, password })),
    ).toBe('wrong_password');
    await here.post('/me/change-password', { currentPassword: 'a new password', password });
    expect(await race([here.get('/me'), there.get('/me')])).toEqual({ ok: 1, unauthenticated: 1 });
  });

  it('signs out here, or everywhere', async () => {
    const first = await market.merchant();
    const [second, third] = [
      await market.signIn('merchant', first.phone),
      await market.signIn('influencer', first.phone),
    ];
    await first.delete('/sessions/current');
    expect(await race([first, second, third].map((it) => it.get('/me')))).toEqual({
      ok: 2,
      unauthenticated: 1,
    });
    await second.delete('/sessions');
    expect(await race([second, third].map((it) => it.get('/me')))).toEqual({ unauthenticated: 2 });
  });

  it('changes only the parts of its profile that are given', async () => {
    const influencer = await market.signIn('influencer');
    const profile = {
      nickname: '𠮷野🍜',
      avatarId: await uploadImage(influencer, 'avatar'),
      gender: 'other',
      country: '中国',
      province: '浙江',
      city: '杭州',
      interests: ['food'],
      language: 'zh',
    };
    await influencer.patch('/me', profile);
    expect(await influencer.patch('/me', { city: null })).toMatchObject({ ...profile, city: null });
    expect((await refusalOf(influencer.get(`/tasks/${influencer.id}`))).detail).toBe(
      '任务不存在。',
    );
  });

  it('is shut out while it is suspended', async () => {
    const merchant = await market.merchant();
    await market.admin.post(`/accounts/${merchant.id}/suspend`, { note: '涉嫌刷单' });
    expect(await codeOf(merchant.get('/me'))).toBe('unauthenticated');
    expect(await codeOf(market.signIn('merchant', merchant.phone))).toBe('account_suspended');
    expect(await market.admin.get(`/accounts?q=${merchant.phone.slice(3)}`)).toMatchObject([
      { status: 'suspended', suspensionNote: '涉嫌刷单' },
    ]);
    await market.admin.post(`/accounts/${merchant.id}/reinstate`);
    expect((await market.signIn('merchant', merchant.phone)).id).toBe(merchant.id);
  });
});

describe('staff', () => {
  it('get and lose their roles at once, and no admin can lock themselves out', async () => {
    const colleague = await market.staff('reviewer');
    expect(await codeOf(colleague.get('/withdrawals'))).toBe('forbidden');
    await market.admin.put(`/staff/${colleague.id}/roles`, { roles: ['finance'] });
    expect(await colleague.get('/incidents')).toEqual([]);
    expect(
      await codeOf(market.admin.put(`/staff/${market.admin.id}/roles`, { roles: ['finance'] })),
    ).toBe('not_on_oneself');
    expect(
      await codeOf(market.admin.post(`/accounts/${market.admin.id}/suspend`, { note: 'x' })),
    ).toBe('not_on_oneself');
    expect(
      await codeOf(
        market.admin.put(`/staff/${(await market.merchant()).id}/roles`, { roles: ['admin'] }),
      ),
    ).toBe('not_found');
  });

  it('need each code of their authenticator once it is on, until an admin sets a new password', async () => {
    const colleague = await market.staff('finance');
    const codeAt = await enrolTotp(colleague);
    expect(await codeOf(signIn(colleague.login, 'admin'))).toBe('totp_required');
    expect(await codeOf(signIn({ ...colleague.login, totp: codeAt(0) }, 'admin'))).toBe(
      'wrong_totp',
    );
    expect(
      (await signIn({ ...colleague.login, totp: codeAt(1) }, 'admin')).account.totpEnrolled,
    ).toBe(true);

    await market.admin.put(`/staff/${colleague.id}/password`, { password });
    expect(await codeOf(colleague.get('/me'))).toBe('unauthenticated');
    expect((await signIn({ ...colleague.login, password }, 'admin')).account.totpEnrolled).toBe(
      false,
    );
  });
});

describe('a channel', () => {
  const add = (influencer, profileUrl, more) =>
    influencer.post('/channels', { platform: 'douyin', profileUrl, followers: 100, ...more });

  it("belongs to one account, but a rejected claim does not keep the profile's owner out", async () => {
    const [squatter, owner] = [
      await market.signIn('influencer'),
      await market.signIn('influencer'),
    ];
    const { id } = await add(squatter, 'https://www.douyin.com/user/MS4wLjABAAAAfamous');
    const shared = 'https://www.iesdouyin.com/share/user/MS4wLjABAAAAfamous?from_ssr=1';
    expect(await codeOf(add(owner, shared))).toBe('profile_taken');
    expect(
      await market.admin.post(`/channels/${id}/reject`, { reason: 'not_the_owner' }),
    ).toMatchObject({ status: 'rejected', approvedFollowers: null });
    expect((await add(owner, shared)).status).toBe('in_review');
  });
});

describe('deleting an account', () => {
  /** Every row of every table that holds this text. */
  async function tablesHolding(text) {
    const tables = await market.sql(
      `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema', 'bullmq')`,
    );
    const searches = tables.map(
      ({ name }) => `SELECT '${name}' AS name FROM ${name} AS it WHERE strpos(it::text, $1) > 0`,
    );
    return (await market.sql(searches.join(' UNION '), [text])).map(({ name }) => name);
  }

  it('waits until nothing is open, then erases the person everywhere and keeps the books', async () => {
    const influencer = await market.influencer({ profile: { nickname: '秘密昵称' } });
    const { merchant, order, path } = await market.task('visited', {
      influencer,
      draftReview: true,
    });
    const image = await uploadImage(influencer, 'evidence');
    await influencer.post(`${path}/draft`, { text: '秘密草稿', imageIds: [image] });
    await market.admin.post(`${path}/request-draft-changes`, { reason: 'other', note: '秘密备注' });
    await influencer.post(`${path}/draft`, { text: '秘密草稿', imageIds: [image] });
    await market.admin.post(`${path}/approve-draft`);
    const post = newPost();
    await influencer.post(`${path}/content`, { text: post, labelledAsAd: true });
    expect(await refusalOf(influencer.delete('/me'))).toMatchObject({
      code: 'open_business',
      open: ['tasks'],
    });
    expect((await refusalOf(merchant.delete('/me'))).open).toEqual(['orders', 'money']);
    await market.admin.post(`${path}/approve`);
    await merchant.post(`${path}/accept`);
    expect((await refusalOf(influencer.delete('/me'))).open).toEqual(['money']);
    await market.settle();
    await influencer
      .post(
        '/withdrawals',
        {
          amount: cny(10_000),
          payee: { method: 'alipay', name: '张秘密', account: 'secret@test.example' },
        },
        { 'idempotency-key': 'k' },
      )
      .then(({ id }) => market.admin.post(`/withdrawals/${id}/approve`));
    await market.advance(0);

    const { account, records } = await influencer.get('/me/data');
    expect(account.nickname).toBe('秘密昵称');
    expect(records).toMatchObject({
      channels: [{}],
      tasks: [{ draft: { text: '秘密草稿' } }],
      influencerEntries: [{}, {}],
      influencerWithdrawals: [{ status: 'paid' }],
      images: [{ id: image }],
    });
    const { profileUrl } = records.channels[0];
    expect(await tablesHolding('秘密')).not.toEqual([]);

    expect(await influencer.delete('/me')).toMatchObject({ status: 'deleted', phone: null });
    // The link stays for the 30 days that the post must stay up.
    await market.advance(32 * 24);

    for (const detail of ['秘密', influencer.phone, post.slice(-19), profileUrl, image])
      expect([detail, await tablesHolding(detail)]).toEqual([detail, []]);
    expect(await codeOf(influencer.get('/me'))).toBe('unauthenticated');
    expect((await market.signIn('influencer', influencer.phone)).id).not.toBe(influencer.id);
    expect(await merchant.get(path)).toMatchObject({
      status: 'completed',
      content: null,
      influencer: { nickname: null },
    });
    expect((await merchant.get(`/orders/${order.id}`)).settledSlots).toBe(1);
    const next = await market.task('visited');
    expect(
      await codeOf(
        next.influencer.post(`${next.path}/content`, { text: post, labelledAsAd: true }),
      ),
    ).toBe('content_already_used');
  });

  it("closes a merchant's stores and takes a clerk off others'", async () => {
    const [leaver, employer] = [await market.merchant(), await market.merchant()];
    const [own, workplace] = [
      await market.store(leaver, { phone: leaver.phone }),
      await market.store(employer),
    ];
    await employer.post(`/stores/${workplace.id}/clerks`, { phone: leaver.phone });
    await leaver.delete('/me');
    await market.settle();
    expect(await market.admin.get(`/stores/${own.id}`)).toMatchObject({
      status: 'closed',
      phone: null,
    });
    expect(await employer.get(`/stores/${workplace.id}/clerks`)).toEqual([]);
  });
});
