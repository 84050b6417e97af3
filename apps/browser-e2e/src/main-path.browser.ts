import {
  approve,
  confirmWithdrawal,
  demo,
  digits,
  enterStore,
  newcomer,
  pickUp,
  said,
  typed,
} from './support/steps';
import { expect, test } from './support/visitor';

test('a new merchant and a new influencer go from signing up to a paid reward', async ({
  visit,
}) => {
  const [store, title] = [typed('Noodles'), typed('Try our noodles')];
  const merchant = await newcomer(visit, 'merchant');
  const influencer = await newcomer(visit, 'influencer');
  const reviewer = await demo(visit, 'reviewer');

  await test.step('the store is entered and approved', async () => {
    await merchant.sees('Start with your store');
    await enterStore(merchant, store);
    await merchant.audit();
    await approve(reviewer, 'Stores', store);
  });

  await test.step('the order is quoted, topped up for, paid and approved', async () => {
    await merchant.goTo('Orders');
    await merchant.click('New order');
    await merchant.fill({
      Title: title,
      Brief: typed('Show the kitchen'),
      'On the house': typed('Two bowls'),
      Slots: '2',
      'Reward per slot': '199.50',
    });
    await merchant.sees('Your balance of ¥0 is ¥438.90 short.');
    await merchant.click('Save and go to payment');
    await merchant.click('Pay ¥438.90 with Sandbox');
    const opening = merchant.page.waitForEvent('popup');
    await merchant.page.getByRole('link', { name: 'Open the payment page' }).click();
    await (await opening).getByRole('button', { name: 'Pay' }).click();
    await merchant.sees('In review');
    await approve(reviewer, 'Orders', title);
  });

  await test.step('the influencer is told what is missing, adds a channel, and claims', async () => {
    await influencer.page.getByRole('searchbox').fill(title.slice(-4));
    await influencer.page.keyboard.press('Enter');
    await expect(async () => {
      await influencer.page.reload();
      await expect(influencer.page.getByText(title)).toBeVisible({ timeout: 2000 });
    }).toPass();
    await influencer.follow(title);
    await influencer.sees('Why you cannot claim this yet');
    await influencer.follow('Add a channel');
    await influencer.answer('Add a channel', {
      'Link to your profile': `https://www.douyin.com/user/story-${digits(8)}`,
      Followers: '1.2万',
    });
    await influencer.sees('12,000');
    await approve(reviewer, 'Channels');
    await influencer.click('Back');
    await influencer.answer('Claim a slot');
    await influencer.sees('Visit the store and check in');
    await influencer.sees(/6 d 23 h left/);
    await influencer.audit();
  });

  await test.step('the merchant checks them in', async () => {
    await merchant.goTo('Check-in');
    await merchant.fill({ code: await influencer.page.locator('.pass b').innerText() });
    await merchant.click('Look up');
    await merchant.sees('Two bowls');
    await merchant.click('Check in');
    await merchant.sees('is checked in');
    await merchant.audit();
  });

  await test.step('the link is previewed, handed in, and approved by keyboard', async () => {
    const url = `https://www.douyin.com/video/7${digits(17)}`;
    await influencer.click('Hand in the link');
    await influencer.fill({ Link: `看看我的作品 ${url}?from=share 复制此链接` });
    await influencer.sees('Douyin · a post');
    await influencer.page.getByRole('checkbox').check();
    await influencer.confirm();
    await influencer.sees('We are reviewing your post');
    await pickUp(reviewer, 'Content', title);
    await reviewer.sees(url);
    await reviewer.page.keyboard.press('a');
    await expect(reviewer.page.locator('.case-head')).not.toContainText(title);
  });

  await test.step('the merchant accepts and rates, and the reward arrives', async () => {
    const comment = typed('Lovely');
    await merchant.goTo('Overview');
    await merchant.follow('Content to accept');
    await merchant.answer('Accept');
    await merchant.goTo('Tasks');
    await merchant.answer('Rate', { Comment: comment });
    await influencer.sees(comment);
    await influencer.answer('Report results', { Views: '20,000' });
    await influencer.audit();
    await influencer.page.goBack();
    await influencer.page.goBack();
    await influencer.goTo('Me');
    await influencer.follow('Wallet');
    await influencer.sees('+¥199.50');
  });

  await test.step('closing the order refunds its other slot', async () => {
    await merchant.follow(title);
    await merchant.sees('20,000');
    await merchant.answer('Close the order');
    await merchant.sees('Refunded 1');
    await merchant.goTo('Wallet');
    await merchant.sees('+¥219.45');
    await merchant.goTo('Inbox');
    await merchant.sees(title);
    await merchant.audit();
  });

  await test.step('the influencer withdraws, and finance pays through a batch', async () => {
    await influencer.click('Withdraw');
    await influencer.click('All');
    await confirmWithdrawal(influencer, {
      'Account holder': 'Li Lei',
      'Account number': '6222021234567890128',
      'Bank name': typed('Bank'),
    });
    await said(influencer, 'Withdrawal requested');

    const finance = await demo(visit, 'finance');
    await finance.goTo('Payments');
    await finance.answer('Approve', {}, finance.row('¥199.50'));
    await finance.page.getByRole('tab', { name: 'Payout batches' }).click();
    await finance.click('Make a batch');
    await expect(finance.row('¥199.50')).toBeVisible();
    const saving = finance.page.waitForEvent('download');
    await finance.click('↓ CSV');
    const file = await (await (await saving).createReadStream()).toArray();
    expect(file.join('')).toContain('6222021234567890128');
    await finance.page.getByRole('table').getByRole('link').first().click();
    await finance.answer('Mark as paid', {}, finance.row('¥199.50'));

    await influencer.click('Withdrawals');
    await influencer.sees(/^Paid$/);
    await finance.goTo('Ledger');
    await finance.page.getByRole('tab', { name: 'Reconciliation' }).click();
    await expect(finance.page.locator('.notice')).toContainText('The books balance');
  });
});
