import { type Money, refusal } from '@tandian/kernel';
import type { Holder } from '../../domain/ledger/ledger-account';
import type { Payee } from '../../domain/withdrawal/payee';
import { Withdrawal } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import { assertPayable } from '../gateways/providers';
import type { WalletPorts } from '../ports';

export interface RequestWithdrawalCommand {
  holder: Holder;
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
  ({ withdrawals, payees, holders, providers, rules, clock }: WalletPorts) =>
  async ({ holder, amount, payee: named }: RequestWithdrawalCommand): Promise<WithdrawalDto> => {
    const payee = named ?? (await payees.find(holder.accountId));
    if (!payee) throw PayeeRequired();
    assertPayable(providers, payee);
    const withdrawal = Withdrawal.request(
      await holders.get(holder),
      holder.role,
      amount,
      payee,
      rules,
      clock.now(),
    );
    await payees.withPayee(holder.accountId, payee, (onRecord) => {
      onRecord.assertSameAs(payee);
      return withdrawals.add(withdrawal);
    });
    return toWithdrawalDto(withdrawal.state, holder.role);
  };
