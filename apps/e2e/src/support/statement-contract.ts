import { cny } from './marketplace';
import { StatementDay } from './statements';

/**
 * What holds for the statements of every provider. Each charges 0.6% of a payment here.
 *
 * - `start(amount)` starts a top-up and gives `{topUp, merchant, pay}`. `pay()` pays it and gives
 *   `{tell, takeBack}`: the first sends the notification, and `takeBack(amount)` reverses some and notifies.
 * - `misstate` has, for each way of getting a payment wrong, a function that gives such a `start`'s result.
 */
export function itKeepsTheStatementContract(market, provider, { start, misstate }) {
  async function payOn(day, started, paidAt = '12', toldAt = paidAt) {
    const { pay, ...rest } = await started;
    const payment = await day.at(paidAt, pay);
    await day.at(toldAt, payment.tell);
    return { ...rest, ...payment };
  }
  const agreed = { status: 'matched', differences: 0, problem: null, checkAt: null };

  it('matches a day, and books its fees once however often it is run', async () => {
    const day = new StatementDay(market, provider);
    const before = await day.fees();
    const { merchant } = await payOn(day, start(10_000), '00:00:00');
    await payOn(day, start(5000));

    const expected = { ...agreed, lineCount: 2, fees: cny(90) };
    expect(await day.check()).toMatchObject(expected);
    expect(await day.check()).toMatchObject(expected);
    expect(await day.fetchAgain()).toMatchObject(expected);
    expect(await day.fees()).toBe(before - 90);
    expect([await day.incidents(), await merchant.balance()]).toEqual([[], [10_000, 0]]);
  });

  it('puts a payment at 23:59:59 on its day, and one at midnight on the next', async () => {
    const day = new StatementDay(market, provider);
    await payOn(day, start(10_000), '23:59:59');
    await payOn(day, start(5000), '24:00:00');
    expect(await day.check()).toMatchObject({ ...agreed, lineCount: 1, fees: cny(60) });
    expect(await day.next.check()).toMatchObject({ ...agreed, lineCount: 1, fees: cny(30) });
  });

  it('matches money that is taken back on a later day', async () => {
    const day = new StatementDay(market, provider);
    const { takeBack } = await payOn(day, start(10_000));
    for (const time of ['30', '31']) await day.at(time, () => takeBack(2000));
    expect(await day.check()).toMatchObject({ ...agreed, lineCount: 1 });
    expect(await day.next.check()).toMatchObject({ ...agreed, lineCount: 2 });
  });

  it('settles a day without business, and posts nothing', async () => {
    const day = new StatementDay(market, provider);
    const before = await day.fees();
    expect(await day.check()).toMatchObject({ ...agreed, lineCount: 0, fees: cny(0) });
    expect(await day.fees()).toBe(before);
  });

  it.each([
    ['leftOut', 'not_on_statement', 40_404, 40_404],
    ['short', 'amount_differs', 40_909, 100],
  ])(
    'raises a payment that is %s as %s, once, and moves no money',
    async (how, kind, paid, gap) => {
      const day = new StatementDay(market, provider);
      const { topUp, merchant } = await payOn(day, misstate[how](paid));
      await payOn(day, start(5000));

      expect(await day.check()).toMatchObject({ status: 'matched', differences: 1 });
      await day.fetchAgain();
      expect(await day.incidents()).toMatchObject([
        {
          kind,
          topUpId: topUp.id,
          accountId: merchant.id,
          amount: cny(gap),
          detailZh: expect.stringContaining('渠道记录为'),
        },
      ]);
      expect(await merchant.balance()).toEqual([paid, 0]);
    },
  );
}
