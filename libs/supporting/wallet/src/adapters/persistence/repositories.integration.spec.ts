import { expectRoundTrip, usePlatform } from '@tandian/host/testing';
import { addDays, Money, newId } from '@tandian/kernel';
import { Incident } from '../../domain/incident/incident';
import { platformAccounts, walletOf } from '../../domain/ledger/ledger-account';
import { Posting } from '../../domain/ledger/posting';
import { ProviderStatement } from '../../domain/provider-statement/provider-statement';
import { TopUp } from '../../domain/top-up/top-up';
import { Voucher } from '../../domain/voucher/voucher';
import { Payee } from '../../domain/withdrawal/payee';
import { Withdrawal } from '../../domain/withdrawal/withdrawal';
import { SqlIncidentRepository } from './sql-incident-repository';
import { sqlLedger } from './sql-ledger';
import { SqlProviderStatementRepository } from './sql-provider-statement-repository';
import { sqlTopUpRepository } from './sql-top-up-repository';
import { sqlVoucherRepository } from './sql-voucher-repository';
import { SqlWithdrawalRepository } from './sql-withdrawal-repository';

const platform = usePlatform();

const now = new Date('2030-01-01T00:00:00Z');
const cny = (amount) => Money.of(amount, 'CNY');

it('stores a top-up, a withdrawal, a voucher and an incident whole', async () => {
  const ledger = sqlLedger(platform);
  const common = () => ({ id: newId(), createdAt: now });
  const held = { accountId: newId(), role: 'merchant', amount: cny(9_000_000_000), note: '说明' };
  const payee = Payee.parse({
    method: 'bank',
    name: '王小明',
    account: '62220202',
    bank: '示例银行',
  });
  const withdrawal = Withdrawal.restore({
    ...common(),
    ...held,
    status: 'paid',
    payee,
    batchId: newId(),
    proposerId: newId(),
    checkAt: addDays(now, 1),
    failure: 'over_limit',
    lastError: 'SYSTEM_ERROR',
    attemptedAt: addDays(now, 3),
    stoppedAt: addDays(now, 4),
    byHandFrom: addDays(now, 5),
    sentAt: addDays(now, 6),
    paidAt: addDays(now, 2),
  });
  const withdrawals = new SqlWithdrawalRepository(platform, ledger);

  await expectRoundTrip(
    sqlTopUpRepository(platform, ledger),
    TopUp.restore({
      ...common(),
      merchantId: newId(),
      status: 'paid',
      provider: 'stripe',
      amount: cny(30),
      refunded: cny(20),
      chargedBack: cny(10),
      reversals: [{ reference: 'dp', cause: 'chargeback', amount: cny(10), undone: false }],
      checkoutReference: 'cs',
      reference: 'pi',
      expiresAt: addDays(now, 1),
      pollAt: addDays(now, 2),
      paidAt: addDays(now, 3),
    }),
  );
  await expectRoundTrip(withdrawals, withdrawal);
  expect((await withdrawals.get(withdrawal.state.id)).state.payee.reveal()).toEqual(payee.reveal());
  await expectRoundTrip(
    sqlVoucherRepository(platform, ledger),
    Voucher.restore({
      ...common(),
      ...held,
      status: 'approved',
      kind: 'bank_transfer',
      direction: 'credit',
      reference: 'R1',
      memo: '转账',
      requesterId: newId(),
      deciderId: newId(),
    }),
  );
  await expectRoundTrip(
    new SqlIncidentRepository(platform),
    Incident.restore({
      ...common(),
      key: 'key',
      status: 'resolved',
      kind: 'refund',
      provider: 'alipay',
      topUpId: newId(),
      withdrawalId: newId(),
      accountId: newId(),
      role: 'merchant',
      amount: cny(10),
      reference: 'dp',
      detail: 'detail',
      detailZh: '详情',
      note: '说明',
    }),
  );
});

it("stores a provider's statement whole, and one for each date", async () => {
  const statements = new SqlProviderStatementRepository(platform, sqlLedger(platform));
  const schedule = { name: 'alipay', timeZone: 'Asia/Shanghai', readyAfterHours: 10 };
  const expected = () => ProviderStatement.expect(schedule, '2030-01-01', 'CNY');
  const statement = ProviderStatement.restore({
    ...expected().state,
    attempts: 3,
    reading: 2,
    lineCount: 5,
    fees: -9_000_000_000,
    differences: 1,
    problem: { zh: '故障', en: 'Down' },
  });
  await expectRoundTrip(statements, statement);
  expect(await statements.addUnlessExpected(expected())).toBe(statement.state.id);
});

it('posts transfers that cross each other without deadlock, and a key once', async () => {
  const ledger = sqlLedger(platform);
  const [a, b] = [1, 2].map(() => walletOf({ accountId: newId(), role: 'merchant' }));
  const move = (about, from, to, amount) =>
    ledger.post(new Posting('adjustment', about, [{ from, to, amount: cny(amount) }], {}));
  await Promise.all(
    [a, b, a, b].map((it) => move(it.name, platformAccounts.adjustments, it, 1000)),
  );

  await Promise.all(
    Array.from({ length: 40 }, (_, index) =>
      index % 2 ? move(`${index}`, a, b, 3) : move(`${index}`, b, a, 1),
    ),
  );

  expect(
    await Promise.all([a, b].map((it) => ledger.withBalance(it, async ({ amount }) => amount))),
  ).toEqual([960, 1040]);
});
