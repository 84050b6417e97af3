import { type Money, refusal, type Viewer } from '@tandian/kernel';
import { holderOf, walletOf } from '../../domain/ledger/ledger-account';
import type { Payee } from '../../domain/withdrawal/payee';
import { Withdrawal } from '../../domain/withdrawal/withdrawal';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { assertPayable, assertTransferable } from '../gateways/providers';
import type { WalletPorts } from '../ports';
import { showWithdrawal } from './payout-holds';

export interface RequestWithdrawalCommand {
  by: Viewer;
  amount: Money;
  /** Left out, it is the payee on record. */
  payee?: Payee;
}

export const PayeeRequired = refusal('payee_required', 'invalid', () => ({
  en: 'Say where the money is to go.',
  zh: '请填写收款人。',
  field: 'payee',
}));

export const requestWithdrawal =
  (ports: WalletPorts) =>
  async ({ by, amount, payee: named }: RequestWithdrawalCommand): Promise<WithdrawalDto> => {
    const { withdrawals, payees, holders, ledger, providers, rules, clock } = ports;
    const holder = holderOf(by);
    const { accountId, role } = holder;
    const payee = named ?? (await payees.find(accountId));
    if (!payee) throw PayeeRequired();
    assertPayable(providers, payee);

    const request = (onRecord: Payee): Promise<Withdrawal> =>
      ledger.withBalance(walletOf(holder), async (balance) => {
        const person = await holders.get(holder);
        const withdrawal = Withdrawal.request(
          person,
          { role, balance },
          amount,
          onRecord,
          rules,
          clock.now(),
        );
        onRecord.assertConfirms(payee);
        assertTransferable(providers, onRecord, amount);
        await withdrawals.add(withdrawal);
        return withdrawal;
      });
    const { state } = await holders.whileUnchanged([accountId], () =>
      payees.withPayee(accountId, payee, request),
    );
    return showWithdrawal(ports, state, role);
  };
