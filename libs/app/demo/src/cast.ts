import { Email, Password } from '@tandian/account';
import type { Application } from '@tandian/composition';
import { ContentLink } from '@tandian/content-links';
import { type ContentPlatform, type Money, PhoneNumber, type Viewer } from '@tandian/kernel';
import { businesses, cities, influencerNames, nth } from './catalogue';
import { DEMO_PASSWORD, personas } from './personas';
import { avatar } from './pictures';

export const demoPlatforms = ['douyin', 'xiaohongshu'] as const;

export interface Cast {
  readonly admin: Viewer;
  readonly reviewer: Viewer;
  readonly finance: Viewer;
  /** The first of each is the persona. */
  readonly merchants: readonly (Viewer & { phone: PhoneNumber })[];
  readonly influencers: readonly Viewer[];
}

/** The application, on a clock that the demo winds by hand. */
export interface Theatre {
  readonly app: Application;
  readonly now: () => Date;
  readonly money: (amount: number) => Money;
  /** Does something as this person, so that the timelines say who did. */
  readonly as: <Result>(actor: Viewer, work: () => Promise<Result>) => Promise<Result>;
  /** Lets time pass, with all that it brings about. */
  readonly wait: (hours: number) => Promise<void>;
}

const address = 'demo';
const password = Password.parse(DEMO_PASSWORD);
const phoneOf = (serial: number): PhoneNumber =>
  PhoneNumber.parseMobile(`+861990000${String(serial).padStart(4, '0')}`, 'CN');

export async function signUp(
  { app: { account } }: Theatre,
  party: 'merchant' | 'influencer',
  phone: PhoneNumber,
  email?: string,
): Promise<Viewer> {
  const purpose = email ? 'bind_phone' : 'sign_in';
  const { sandboxCode: code = '' } = await account.requestCode({
    phone,
    purpose,
    language: 'zh',
    address,
  });
  const session = await (email
    ? account.signUpWithEmail({ email: Email.parse(email), password, party, address })
    : account.signInWithCode({ phone, code, party }));
  const by = { party, accountId: session.account.id };
  if (email) await account.bindPhone({ by, phone, code });
  await account.signOut(session);
  return by;
}

const profileOf = (platform: (typeof demoPlatforms)[number], serial: number): ContentLink =>
  ContentLink.find(
    platform === 'douyin'
      ? `https://www.douyin.com/user/demo-only-${serial}`
      : `https://www.xiaohongshu.com/user/profile/${String(serial).padStart(24, '0')}`,
  );

export const postOf = (platform: ContentPlatform, serial: number): ContentLink =>
  ContentLink.find(
    platform === 'douyin'
      ? `https://www.douyin.com/video/${1e14 + serial}`
      : `https://www.xiaohongshu.com/explore/${String(serial).padStart(24, '0')}`,
  );

/** A made-up post whose id says that it is from 2019. */
export const oldPostOf = (platform: ContentPlatform): ContentLink =>
  ContentLink.find(
    platform === 'douyin'
      ? 'https://www.douyin.com/video/6700000000000000001'
      : 'https://www.xiaohongshu.com/explore/5d0000000000000000000001',
  );

async function castInfluencer(
  theatre: Theatre,
  reviewer: Viewer,
  nickname: string,
  index: number,
): Promise<Viewer> {
  const {
    app: { account, media },
    as,
  } = theatre;
  const by = await signUp(
    theatre,
    'influencer',
    phoneOf(index === 0 ? 2 : 100 + index),
    index === 0 ? personas[1].email : undefined,
  );
  const picture = await media.uploadImage({
    by,
    purpose: 'avatar',
    upload: await avatar(index),
  });
  const interests = [...new Set([index, index + 4].map((it) => nth(businesses, it).category))];
  await account.updateProfile({
    by,
    changes: { nickname, avatarId: picture.id, city: nth(cities, index).name, interests },
  });
  for (const platform of demoPlatforms) {
    const followers = 6000 + (((index + 3) * (platform.length * 7919)) % 90_000);
    const { id } = await as(by, () =>
      account.addChannel({
        by,
        platform,
        profile: profileOf(platform, index),
        followers,
        screenshotId: null,
      }),
    );
    await as(reviewer, () => account.approveChannel({ channelId: id, by: reviewer }));
  }
  return by;
}

export async function assembleCast(theatre: Theatre): Promise<Cast> {
  const { account, store } = theatre.app;
  const hire = async ({
    role,
    email,
    nickname,
  }: (typeof personas)[2 | 3 | 4]): Promise<Viewer> => ({
    party: 'staff',
    accountId: (
      await account.createStaff({ email: Email.parse(email), password, roles: [role], nickname })
    ).id,
  });
  const [admin, reviewer, finance] = [
    await hire(personas[2]),
    await hire(personas[3]),
    await hire(personas[4]),
  ];
  await store.assignTerritory({
    id: reviewer.accountId,
    areaCodes: ['0571', '021'],
    cities: ['成都'],
  });

  const merchants = [];
  for (const [index, nickname] of [
    personas[0].nickname,
    '样板餐饮',
    '虚构生活',
    '样板文旅',
  ].entries()) {
    const phone = phoneOf(index === 0 ? 1 : 10 + index);
    const by = await signUp(
      theatre,
      'merchant',
      phone,
      index === 0 ? personas[0].email : undefined,
    );
    await account.updateProfile({ by, changes: { nickname } });
    merchants.push({ ...by, phone });
  }
  const influencers = [];
  for (const [index, nickname] of [personas[1].nickname, ...influencerNames].entries()) {
    influencers.push(await castInfluencer(theatre, reviewer, nickname, index));
  }
  return { admin, reviewer, finance, merchants, influencers };
}
