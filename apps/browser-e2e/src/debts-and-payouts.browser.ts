import { confirmWithdrawal, demo, newcomer, said, seesSoon, tab, typed } from './support/steps';
import { expect, test, type Visitor } from './support/visitor';

async function topUp(merchant: Visitor, amount: string) {
  await merchant.goTo('Wallet');
  await merchant.answer('Top up', { Amount: amount });
  const link = merchant.page.getByRole('link', { name: 'Open the payment page' });
  const page = await merchant.page.request.get(await link.getAttribute('href'));
  await merchant.page.request.post(page.url());
  await said(merchant, 'The money is in your balance');
}

async function withdrawToAlipay(merchant: Visitor, amount: string, account: string) {
  await merchant.click('Withdraw');
  await merchant.dialog.getByText('Alipay', { exact: true }).click();
  await confirmWithdrawal(merchant, { Amount: amount, holder: 'Han Mei', number: account });
}

test('a chargeback leaves a debt, which holds a payout until finance writes it off', async ({
  visit,
}) => {
  const merchant = await newcomer(visit, 'merchant');
  await topUp(merchant, '431.17');
  await withdrawToAlipay(merchant, '431.17', 'refused@sandbox.example');
  await tab(merchant, 'Top-ups');
  await merchant.answer('Play a chargeback');
  await merchant.sees('You owe ¥431.17');
  await tab(merchant, 'Withdrawals');
  await merchant.sees('On hold until the debt is repaid');
  await merchant.audit();

  const finance = await demo(visit, 'finance');
  await finance.goTo('Payments');
  await expect(finance.row('¥431.17')).toContainText('On hold');
  await tab(finance, 'Debts');
  const reason = typed('Not recoverable');
  await finance.answer('Write off', { Reason: reason }, finance.row('¥431.17'));
  const admin = await demo(visit, 'admin');
  await admin.goTo('Payments');
  await tab(admin, 'Transfers and adjustments');
  await admin.answer('Approve', {}, admin.row(reason));

  await tab(admin, 'Withdrawals');
  await admin.answer('Approve', {}, admin.row('¥431.17'));
  await seesSoon(merchant, 'Complete the identity check');
});

test('finance stops a payout that stays unclear, and the merchant gives up the small change', async ({
  visit,
}) => {
  const merchant = await newcomer(visit, 'merchant');
  await topUp(merchant, '527.20');
  await withdrawToAlipay(merchant, '527', 'unclear@sandbox.example');
  await merchant.answer('Give up the balance');
  await merchant.sees(/[-−]¥0\.20/);

  const finance = await demo(visit, 'finance');
  await finance.goTo('Payments');
  await finance.answer('Approve', {}, finance.row('¥527'));
  await expect(async () => {
    await finance.page.reload();
    await expect(finance.row('¥527')).toContainText('SYSTEM_ERROR', { timeout: 3000 });
  }).toPass();
  await finance.answer(
    'Stop the payout',
    { Note: typed('Not in the console') },
    finance.row('¥527'),
  );
  await expect(finance.row('¥527')).toContainText(/Stopped|Not in the console/);
});
