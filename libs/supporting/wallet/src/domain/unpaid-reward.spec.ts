import { Money } from '@tandian/kernel';
import { pendingOf } from './unpaid-reward';

const reward = (stage, amount) => ({ stage, amount: Money.of(amount, 'CNY') });

describe('what is pending', () => {
  it('is the rewards that wait for the merchant or are being paid', () => {
    const rewards = [reward('awaiting_acceptance', 12_000), reward('being_paid', 500)];
    expect(pendingOf(rewards, 'CNY').amount).toBe(12_500);
  });

  it.each(['in_review', 'disputed'])('leaves out a reward that is %s', (stage) => {
    expect(pendingOf([reward(stage, 12_000)], 'CNY').amount).toBe(0);
  });
});
