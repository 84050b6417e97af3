import { Money, newId } from '@tandian/kernel';
import { walletOf } from '../ledger/ledger-account';
import { Debt } from './debt';

const cny = (amount) => Money.of(amount, 'CNY');
const id = newId();
const wallet = walletOf({ accountId: id, role: 'merchant' });
const owing = (owed, writtenOff = 0) =>
  Debt.restore({ id, owed: cny(owed), writtenOff: cny(writtenOff) });
const entriesOf = (debt) =>
  debt
    .takeEvents()
    .flatMap(({ posting }) => posting.entries.map(({ account, amount }) => [account.name, amount]));

describe('a debt', () => {
  it('takes all of a smaller sum, and of a larger one only what is owed', () => {
    const debt = owing(500);
    debt.repayFrom(wallet, cny(200));
    debt.repayFrom(wallet, cny(900));
    debt.repayFrom(wallet, cny(900));
    expect(entriesOf(debt).filter(([name]) => name === wallet.name)).toEqual([
      [wallet.name, -200],
      [wallet.name, -300],
    ]);
    expect(debt.state.owed).toEqual(cny(0));
  });

  it("becomes the platform's loss when it is written off", () => {
    const debt = owing(500);
    debt.writeOff(cny(500), newId());
    expect(entriesOf(debt)).toEqual([
      ['platform:losses', -500],
      [`platform:debts:${id}`, 500],
    ]);
  });

  it('is not written off beyond what is owed', () => {
    expect(() => owing(500).writeOff(cny(501), newId())).toThrow('owes only ¥5.');
  });

  it('is revived by no more than was written off', () => {
    const debt = owing(0, 300);
    debt.revive(cny(1000));
    expect(debt.state).toMatchObject({ owed: cny(300), writtenOff: cny(0) });
  });

  it('passes whole to the account with which the person comes back', () => {
    const [former, successor] = [owing(500), Debt.none(newId(), 'CNY')];
    successor.takeOver(former.passOn(successor.state.id), id);
    expect([former.state.owed, successor.state.owed]).toEqual([cny(0), cny(500)]);
  });
});
