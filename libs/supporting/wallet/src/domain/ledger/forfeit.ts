import { type Money, newId, refusal } from '@tandian/kernel';
import { assertAboveZero } from '../wallet-rules';
import { type Holder, platformAccounts, walletOf } from './ledger-account';
import { Posting } from './posting';

export interface Forfeited extends Holder {
  readonly type: 'Forfeited';
  readonly amount: Money;
}

export const NotTheWholeBalance = refusal(
  'not_the_whole_balance',
  'conflict',
  (balance: Money) => ({
    en: `Only the whole balance can be given up, and it is now ${balance.format()}.`,
    zh: `只能放弃全部余额，当前余额为 ${balance.format()}。`,
    field: 'amount',
  }),
);

/** The holder names the amount, so that money which has just arrived is not given up unseen. */
export function bookForfeit(holder: Holder, amount: Money, balance: Money): [Posting, Forfeited] {
  assertAboveZero(amount);
  if (!amount.equals(balance)) throw NotTheWholeBalance(balance);
  const movement = { from: walletOf(holder), to: platformAccounts.forfeits, amount };
  return [
    new Posting('forfeit', newId(), [movement], {}),
    { ...holder, amount, type: 'Forfeited' },
  ];
}
