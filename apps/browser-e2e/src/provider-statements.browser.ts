import { demo, tab } from './support/steps';
import { expect, test } from './support/visitor';

test('finance follows a difference from a statement to its incident', async ({ visit }) => {
  const finance = await demo(visit, 'finance');
  await finance.goTo('Ledger');
  await tab(finance, 'Providers’ statements');
  const statement = finance.row('Differences: 1');
  await expect(async () => {
    await finance.page.reload();
    await expect(statement).toContainText('¥2.45');
  }).toPass();
  const answer = finance.page.waitForResponse(/fetch-again$/);
  await finance.click('Fetch again', statement);
  expect((await (await answer).json()).data.status).toBe('awaited');

  await statement.getByRole('link').click();
  await expect(finance.row('The statement has another amount')).toContainText(
    '¥408.09 at the provider and ¥409.09 in the books',
  );
});
