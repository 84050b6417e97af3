import { Buyer } from '@tandian/billing';
import { addDays, GeoPoint, PhoneNumber, type StoreId, type Viewer } from '@tandian/kernel';
import { Results } from '@tandian/task';
import { type Cast, signUp, type Theatre } from './cast';
import { nth } from './catalogue';
import { personas } from './personas';
import { statistics } from './pictures';
import { detailsOf } from './shops';
import type { TaskDto, Trade } from './trade';

const branches = ['湖滨', '武林', '城西', '滨江'];

async function join(
  theatre: Theatre,
  { phone, email, nickname }: (typeof personas)[5 | 6 | 7],
): Promise<Viewer> {
  const by = await signUp(theatre, 'merchant', PhoneNumber.parseMobile(phone, 'CN'), email);
  await theatre.app.account.updateProfile({ by, changes: { nickname } });
  return by;
}

/** Answers with the owner, and with the manager as they act for the business. */
async function formTeam(theatre: Theatre): Promise<Record<'owner' | 'manager', Viewer>> {
  const { app, as } = theatre;
  const owner = await join(theatre, personas[5]);
  const { accountId: memberId } = await join(theatre, personas[6]);
  await join(theatre, personas[7]);
  for (const [{ phone }, role] of [
    [personas[6], 'manager'],
    [personas[7], 'accountant'],
  ] as const)
    await as(owner, () =>
      app.account.addMember({ by: owner, role, phone: PhoneNumber.parseMobile(phone, 'CN') }),
    );
  return { owner, manager: { ...owner, memberId } };
}

async function openBranches(theatre: Theatre, { reviewer }: Cast, by: Viewer): Promise<StoreId[]> {
  const {
    app: { store },
    as,
  } = theatre;
  const first = await detailsOf(theatre, by, 0, null);
  const ids = [];
  for (const [index, branch] of branches.entries()) {
    const details = {
      ...first,
      name: `示例连锁面馆（${branch}店）`,
      address: `${branch}示例路${index + 1}号`,
      location: GeoPoint.of({ ...first.location, lat: first.location.lat - (index + 1) / 50 }),
    };
    const { id } = await as(by, () => store.enterStore({ by, details }));
    await as(reviewer, () => store.approveStore({ storeId: id, by: reviewer }));
    ids.push(id);
  }
  return ids;
}

/** Some influencers bring many customers, and some none. One has had their views checked, and one waits for it. */
async function bringResults(
  theatre: Theatre,
  { reviewer }: Cast,
  clerk: Viewer,
  tasks: readonly TaskDto[],
): Promise<void> {
  const {
    app: { task, media },
    as,
    money,
  } = theatre;
  for (const [index, { customerCode }] of tasks.entries())
    for (let count = 0; count < nth([7, 1, 4, 0, 2], index); count += 1) {
      const bill = money(3800 + (((count + index) * 1700) % 9000));
      await as(clerk, () => task.redeemCode({ by: clerk, code: customerCode ?? '', bill }));
    }
  for (const [index, { id: taskId, influencerId: accountId }] of tasks.slice(0, 2).entries()) {
    const by = { party: 'influencer', accountId } as const;
    const { id } = await media.uploadImage({
      by,
      purpose: 'evidence',
      upload: await statistics(),
    });
    const results = Results.of({
      views: 31_000 - index * 9000,
      likes: 1200,
      comments: 85,
      shares: 64,
    });
    await as(by, () => task.reportResults({ taskId, by, results, imageIds: [id] }));
    const verdict = { confirmed: true, note: null, submittedAt: theatre.now() };
    if (index === 0)
      await as(reviewer, () => task.checkResults({ taskId, by: reviewer, ...verdict }));
  }
}

/** A chain of noodle shops, whose manager runs a campaign with tiers and counts the customers that it brings. */
export async function playChain(theatre: Theatre, cast: Cast, trade: Trade): Promise<void> {
  const { app, as, money, now } = theatre;
  const { owner, manager } = await formTeam(theatre);
  const topUp = await as(owner, () =>
    app.wallet.startTopUp({ by: owner, amount: money(1_000_000) }),
  );
  await app.wallet.payInSandbox({ topUpId: topUp.id });
  const storeIds = await openBranches(theatre, cast, manager);

  const terms = {
    title: '冬季新面，四店同尝',
    brief: '拍下门头和新品面，说明价格和真实感受，并告诉粉丝你的优惠口令。',
    perk: '新品面两碗',
    platform: 'douyin',
    contentType: 'video',
    slots: 4,
    reward: money(8000),
    rewardTiers: [
      { minFollowers: 30_000, reward: money(15_000) },
      { minFollowers: 80_000, reward: money(26_000) },
    ],
    requiredTags: ['#杭州探店', '#示例连锁面馆'],
    customerOffer: '送小菜一份',
    claimBy: addDays(now(), 30),
  } as const;
  const { id: campaignId, orderIds } = await as(manager, () =>
    app.order.draftCampaign({ by: manager, storeIds, maxPerInfluencer: 1, terms }),
  );
  await as(manager, () => app.order.payCampaign({ campaignId, by: manager }));
  await as(cast.reviewer, () =>
    app.order.approveOrder({ orderId: nth(orderIds, 0), by: cast.reviewer }),
  );
  await app.inbox.drain();

  const tasks = [];
  for (const [index, people] of [[4, 8], [12, 16], [20]].entries())
    tasks.push(
      ...(await trade.play(
        nth(orderIds, index),
        people.map((it) => [it, 'completed']),
      )),
    );
  await bringResults(theatre, cast, manager, tasks);
  await app.inbox.drain();

  const buyer = Buyer.of(
    {
      type: 'company',
      name: '示例连锁餐饮有限公司',
      taxId: '91350100M000100Y43',
      address: null,
      phone: null,
      bank: null,
      bankAccount: null,
    },
    'CN',
  );
  await as(owner, () => app.billing.changeBillingDetails({ by: owner, buyer }));
  await as(owner, () =>
    app.billing.requestInvoice({
      by: owner,
      amount: money(30_000),
      kind: 'ordinary',
      remark: null,
    }),
  );
}
