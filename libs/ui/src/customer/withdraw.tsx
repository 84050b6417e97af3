import { doubtAboutBankAccount } from '@tandian/kernel';
import type { ReactNode } from 'react';
import { useMe } from '../account/me';
import { customerApi, type Dto } from '../api/audiences';
import { Button } from '../elements/button';
import { money, parseMoney, typedMoney } from '../format/money';
import { ConfirmedAction, FormAction } from '../forms/action';
import { ChoiceField, MoneyField, TextField } from '../forms/fields';
import type { Bound } from '../forms/form';
import { t } from '../language';
import { platform } from '../platform';
import { payeeOf } from '../records/standing';
import { payoutNames } from '../words/names';
import { CodeField } from './code-field';

type TypedPayee = Omit<Dto['Payee'], 'bank'> & { bank: string };

const blankPayee = (): TypedPayee => ({
  method: platform().payoutMethods[0] ?? 'bank',
  name: '',
  account: '',
  bank: '',
});

const toPayee = ({ method, name, account, bank }: TypedPayee): Dto['Payee'] => ({
  method,
  name,
  account,
  bank: method === 'bank' && bank ? bank : null,
});

const sandboxHint = t(
  'Sandbox: a payout to refused@sandbox.example is refused, and one to unclear@sandbox.example stays unclear.',
  '沙箱：打款到 refused@sandbox.example 会被拒绝，到 unclear@sandbox.example 则结果不明。',
);

/** A warning only, since an account can be right and look wrong. */
function accountHint(method: TypedPayee['method'], account: string): ReactNode {
  if (method === 'alipay')
    return platform().mode === 'sandbox'
      ? sandboxHint
      : t('A mobile number or an e-mail address.', '手机号或邮箱。');
  const doubt = doubtAboutBankAccount(account, platform().country);
  return doubt && <span className="urgent">{t(doubt.en, doubt.zh)}</span>;
}

function PayeeFields({
  method,
  name,
  account,
  bank,
}: { [Name in keyof TypedPayee]: Bound<TypedPayee[Name]> }): ReactNode {
  const methods = Object.fromEntries(platform().payoutMethods.map((it) => [it, payoutNames[it]]));
  return (
    <>
      <ChoiceField {...method} label={t('Pay to', '收款方式')} options={methods} />
      <TextField {...name} label={t('Account holder', '收款人姓名')} autoComplete="name" />
      <TextField
        {...account}
        label={t('Account number', '收款账号')}
        autoComplete="off"
        hint={accountHint(method.value, account.value)}
      />
      {method.value === 'bank' && <TextField {...bank} label={t('Bank name', '开户行')} />}
    </>
  );
}

export function Withdraw({ wallet: { available, payee } }: { wallet: Dto['Wallet'] }): ReactNode {
  const least = money(platform().rules.minimumWithdrawal);
  return (
    <FormAction
      label={t('Withdraw', '提现')}
      explanation={payee ? `${t('To', '提现至')} ${payeeOf(payee)}` : undefined}
      done={t('Withdrawal requested', '提现申请已提交')}
      initial={{ amount: '', ...blankPayee() }}
      submit={({ amount, ...typed }) =>
        customerApi.post('/withdrawals', {
          body: { amount: parseMoney(amount, 'amount'), payee: payee ? undefined : toPayee(typed) },
        })
      }
    >
      {(field) => (
        <>
          <MoneyField
            {...field('amount')}
            label={t('Amount', '金额')}
            hint={t(
              `At least ${least}, or all of it. You have ${money(available)}.`,
              `${least} 起提，全部提现不受此限。可提现 ${money(available)}。`,
            )}
          >
            <Button onClick={() => field('amount').onChange(typedMoney(available))}>
              {t('All', '全部')}
            </Button>
          </MoneyField>
          {!payee && (
            <PayeeFields
              method={field('method')}
              name={field('name')}
              account={field('account')}
              bank={field('bank')}
            />
          )}
        </>
      )}
    </FormAction>
  );
}

/** A balance of so many minor units may be less than a provider or a bank will transfer. */
const SMALL_CHANGE = 100;

export function GiveUp({ wallet: { available } }: { wallet: Dto['Wallet'] }): ReactNode {
  const worthWithdrawing = Math.max(SMALL_CHANGE, platform().rules.minimumWithdrawal.amount);
  if (available.amount === 0 || available.amount >= worthWithdrawing) return null;
  return (
    <ConfirmedAction
      look="quiet"
      label={t('Give up the balance', '放弃余额')}
      explanation={t(
        `${money(available)} goes to the platform, and you cannot get it back. You can withdraw it instead. An account can be deleted only when its balance is empty.`,
        `${money(available)} 将归平台所有，无法找回。你也可以选择全部提现。余额清零后才能注销账号。`,
      )}
      done={t('Balance given up', '已放弃余额')}
      run={() => customerApi.post('/wallet/forfeit', { body: { amount: available } })}
    />
  );
}

export function ChangePayee(): ReactNode {
  const { phone } = useMe();
  return (
    <FormAction
      look="quiet"
      label={t('Change payee', '更换收款账户')}
      done={t('Payee changed', '收款账户已更换')}
      initial={{ ...blankPayee(), code: '' }}
      submit={({ code, ...typed }) =>
        customerApi.put('/wallet/payee', { body: { payee: toPayee(typed), code } })
      }
    >
      {(field) => (
        <>
          <PayeeFields
            method={field('method')}
            name={field('name')}
            account={field('account')}
            bank={field('bank')}
          />
          <CodeField {...field('code')} phone={phone ?? ''} purpose="change_payee" />
        </>
      )}
    </FormAction>
  );
}
