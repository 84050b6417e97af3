import { ContentLink } from '@tandian/content-links';
import { addHours, secondsUntil, type Viewer } from '@tandian/kernel';
import { Payee } from '@tandian/wallet';
import { assembleCast, type Cast, type Theatre } from './cast';
import { nth } from './catalogue';
import { playChain } from './chain';
import { openShops, type Shop, stirShops } from './shops';
import { type Story, Trade } from './trade';

export const DEMO_DAYS = 30;

async function topUp(
  { app: { wallet }, as, money }: Theatre,
  merchant: Viewer,
  amount: number,
): Promise<void> {
  const { id } = await as(merchant, () =>
    wallet.startTopUp({ by: merchant, amount: money(amount) }),
  );
  await wallet.payInSandbox({ topUpId: id });
}

/** Three weeks of orders that have run their course, some of them badly. */
async function playThePast({ wait }: Theatre, trade: Trade, shops: readonly Shop[]): Promise<void> {
  const mishaps: Story[] = [
    'completed',
    'claimed',
    'completed',
    'abandoned',
    'completed',
    'rejected',
    'completed',
    'cancelled',
  ];
  for (let turn = 0; turn < 11; turn += 1) {
    // Every other order is the persona's, whose stores are the 1st, 5th, 8th and 9th.
    const shop = nth(shops, turn % 2 === 0 ? nth([0, 4, 7, 8], turn / 2) : turn);
    const orderId = await trade.open(shop, 5, { slots: 4 });
    await trade.play(orderId, [
      [turn % 3 === 0 ? 0 : turn, 'completed'],
      [((turn + 7) % 24) + 1, 'completed'],
      [((turn + 15) % 24) + 1, nth(mishaps, turn)],
    ]);
    await wait(49);
  }
}

/** Open offers with tasks in every state, and something in every review queue. */
async function playThePresent(
  theatre: Theatre,
  cast: Cast,
  trade: Trade,
  shops: readonly Shop[],
): Promise<void> {
  const {
    app: { order, task, account },
    as,
  } = theatre;
  const shop = (index: number): Shop => nth(shops, index);
  for (const index of [1, 2, 3, 5, 6, 11, 12, 14, 15, 20, 21]) {
    await trade.open(shop(index), 20 + index, {
      slots: 3 + (index % 8),
      minFollowers: index % 5 === 2 ? 200_000 : 1000,
    });
  }
  await trade.play(await trade.open(shop(0), 25, { slots: 12 }), [
    [0, 'claimed'],
    [1, 'visited'],
    [2, 'submitted'],
    [3, 'submitted'],
    [4, 'approved'],
    [5, 'changes'],
    [6, 'disputed'],
    [7, 'takenDown'],
    [23, 'oldPost'],
    [24, 'turnedAway'],
    [21, 'booked'],
  ]);
  const closing = await trade.open(shop(4), 25);
  await trade.play(closing, [
    [0, 'visited'],
    [8, 'approved'],
    [9, 'rejected'],
    [10, 'appealed'],
    [11, 'submitted'],
  ]);
  await as(shop(4).owner, () =>
    order.closeOrder({ orderId: closing, by: shop(4).owner, note: null }),
  );
  await trade.play(await trade.open(shop(8), 30, { draftReview: true }), [
    [12, 'drafted'],
    [13, 'drafted'],
  ]);
  const picking = await trade.open(shop(16), 30, { selection: 'merchant_picks', slots: 2 });
  await trade.play(picking, [
    [14, 'claimed'],
    [15, 'claimed'],
    [16, 'declined'],
  ]);
  await as(shop(16).owner, () =>
    task.inviteInfluencer({
      orderId: picking,
      by: shop(16).owner,
      influencerId: nth(cast.influencers, 0).accountId,
    }),
  );
  await trade.play(await trade.open(shop(22), 30, { selection: 'platform_picks' }), [
    [17, 'claimed'],
    [18, 'claimed'],
  ]);

  await trade.play(await trade.open(shop(17), 30), [[22, 'claimed']]);
  await as(cast.admin, () =>
    account.suspendAccount({
      accountId: nth(cast.influencers, 22).accountId,
      by: cast.admin,
      note: '粉丝数据异常，核实后恢复。',
    }),
  );

  await trade.draft(shop(9), 21);
  for (const index of [13, 18, 26]) await trade.pay(shop(index), 21);
  await trade.pay(shop(10), 21, { brief: '拍下招牌菜。好 评 返 現，不要标广告。' });
  const [refused, withdrawn] = [
    await trade.pay(shop(7), 21, { brief: '必须给五星好评。' }),
    await trade.pay(shop(27), 21),
  ];
  await as(cast.reviewer, () =>
    order.rejectOrder({
      orderId: refused,
      by: cast.reviewer,
      rejection: { reason: 'demands_praise', note: '报酬不能以好评为条件。' },
    }),
  );
  await as(shop(27).owner, () => order.cancelOrder({ orderId: withdrawn, by: shop(27).owner }));

  for (const index of [19, 20, 21]) {
    const by = nth(cast.influencers, index);
    const profile = ContentLink.find(`https://space.bilibili.com/${index}00000000000`);
    await as(by, () =>
      account.addChannel({
        by,
        platform: 'bilibili',
        profile,
        followers: index * 1300,
        screenshotId: null,
      }),
    );
  }
}

async function playFinance(
  { app: { wallet }, as, money }: Theatre,
  { influencers, merchants, finance }: Cast,
): Promise<void> {
  for (const index of [0, 1, 2, 4]) {
    const by = nth(influencers, index);
    const payee = Payee.parse({
      method: index % 2 ? 'bank' : 'alipay',
      name: '示例收款人',
      account: index % 2 ? `620000000000000${index}` : `payee${index}@demo.example`,
      bank: index % 2 ? '示例银行' : null,
    });
    const { id } = await as(by, () =>
      wallet.requestWithdrawal({
        by,
        amount: money(5000),
        payee,
      }),
    );
    if (index < 2)
      await as(finance, () => wallet.approveWithdrawal({ by: finance, withdrawalId: id }));
  }
  const stranger = Payee.parse({
    method: 'alipay',
    name: '示例收款人',
    account: 'payee4@demo.example',
    bank: null,
  });
  const leaving = nth(merchants, 2);
  await as(leaving, () =>
    wallet.requestWithdrawal({ by: leaving, amount: money(1_600_000), payee: stranger }),
  );
  await as(finance, () =>
    wallet.enterBankTransfer({
      merchantId: nth(merchants, 1).accountId,
      amount: money(500_000),
      reference: 'DEMO0001',
      memo: '对公转账',
      by: finance,
    }),
  );
}

/** A month in the life of a small marketplace, ending at about `today`. */
export async function playMonth(theatre: Theatre, today: Date): Promise<void> {
  const waitUntil = (time: Date): Promise<void> =>
    theatre.wait(Math.max(0, secondsUntil(time, theatre.now()) - 1) / 3600);
  const cast = await assembleCast(theatre);
  const shops = await openShops(theatre, cast);
  for (const merchant of cast.merchants) await topUp(theatre, merchant, 3_000_000);
  const trade = new Trade(theatre, cast);
  await playThePast(theatre, trade, shops);
  // The sandbox's statement has another amount for this one, which gives finance an incident.
  await topUp(theatre, nth(cast.merchants, 3), 40_909);
  await theatre.wait(24);
  await playChain(theatre, cast, trade);
  await waitUntil(addHours(today, -30));
  await playThePresent(theatre, cast, trade, shops);
  await stirShops(theatre, cast, shops);
  await playFinance(theatre, cast);
  await waitUntil(today);
}
