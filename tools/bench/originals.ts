import type { Deployment } from './deployment';

export const REWARD = 10_000;
export const FEE = 1000;

/** One record of each kind, from which all the others are copied. */
export type Originals = Record<
  'merchant' | 'influencer' | 'channel' | 'store' | 'order' | 'claimed' | 'submitted' | 'completed',
  string
>;

export const contentOf = (serial: number): object => ({
  text: `https://www.douyin.com/video/7591814${String(serial).padStart(12, '0')}`,
  labelledAsAd: true,
});

export const termsOf = (slots: number): object => ({
  title: '招牌面试吃',
  brief:
    '请拍下门头、店内环境和招牌菜，视频不少于三十秒，口播里提到店名和地址，发布时带上门店定位。',
  perk: '双人套餐一份',
  platform: 'douyin',
  contentType: 'video',
  slots,
  reward: { amount: REWARD, currency: 'CNY' },
  minFollowers: 1000,
  claimBy: new Date(Date.now() + 60 * 86_400_000),
});

/** Made over HTTP, so that the copies look as the product would have written them. */
export async function makeOriginals(deployment: Deployment): Promise<Originals> {
  const { apis, adminToken } = deployment;
  const approve = (path: string): Promise<unknown> =>
    apis.admin.post(`${path}/approve`, adminToken);
  async function signIn(
    audience: 'merchant' | 'influencer',
    phone: string,
  ): Promise<{ id: string; token: string }> {
    const api = apis[audience];
    const sent = await api.post('/verification-codes', undefined, { phone });
    const code = sent.data<{ sandboxCode: string }>().sandboxCode;
    const session = await api.post('/sessions', undefined, { phone, code });
    const { token, account } = session.data<{ token: string; account: { id: string } }>();
    return { id: account.id, token };
  }

  const merchant = await signIn('merchant', '13900000000');
  const create = async (path: string, body?: object): Promise<string> =>
    (await apis.merchant.post(path, merchant.token, body)).data().id;
  const store = await create('/stores', {
    name: '巷口面馆',
    category: 'food',
    address: '示例路18号',
    city: '杭州',
    location: { lat: 30.2561, lng: 120.1652, system: 'gcj02' },
    phone: '0571-88001234',
    licenceNumber: '91350100M000100Y43',
  });
  await approve(`/stores/${store}`);
  const topUp = await create('/top-ups', {
    amount: { amount: 3 * (REWARD + FEE), currency: 'CNY' },
  });
  await create(`/sandbox/top-ups/${topUp}/pay`);
  const order = await create('/orders', {
    storeId: store,
    ...termsOf(3),
  });
  await create(`/orders/${order}/pay`);
  await approve(`/orders/${order}`);
  await deployment.settle();

  async function takeTask(
    steps: number,
  ): Promise<Record<'influencer' | 'channel' | 'task', string>> {
    const { id: influencer, token } = await signIn('influencer', `1390000001${steps}`);
    const profileUrl = `https://www.douyin.com/user/MS4wLjABAAAA${steps}`;
    const added = await apis.influencer.post('/channels', token, {
      platform: 'douyin',
      profileUrl,
      followers: 20_000,
    });
    await approve(`/channels/${added.data().id}`);
    const claim = await apis.influencer.post(`/offers/${order}/claim`, token);
    const { id: task, checkInCode: code } = claim.data<{ id: string; checkInCode: string }>();
    if (steps >= 1) {
      await create('/check-ins', { code });
      await apis.influencer.post(`/tasks/${task}/content`, token, contentOf(steps));
    }
    if (steps >= 2) {
      await approve(`/tasks/${task}`);
      await create(`/tasks/${task}/accept`);
    }
    return { influencer, channel: added.data().id, task };
  }
  const { task: claimed, ...person } = await takeTask(0);
  const [submitted, completed] = [(await takeTask(1)).task, (await takeTask(2)).task];
  await deployment.settle();
  return { merchant: merchant.id, ...person, store, order, claimed, submitted, completed };
}
