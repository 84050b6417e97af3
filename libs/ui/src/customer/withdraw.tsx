import { doubtAboutBankAccount } from '@tandian/kernel';
import { type ReactNode, useState } from 'react';
import { useMe } from '../account/me';
import { customerApi, type Dto } from '../api/audiences';
import { Problem } from '../api/problem';
import { Button } from '../elements/button';
import { useKit } from '../elements/kit';
import { Facts } from '../elements/layout';
import { toast } from '../elements/toast';
import { money, parseMoney, typedMoney } from '../format/money';
import { days } from '../format/time';
import { ConfirmedAction, FormAction } from '../forms/action';
import { ChoiceField, MoneyField, TextField } from '../forms/fields';
import { type Bound, Form } from '../forms/form';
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
      <TextField {...name} required label={t('Account holder', '收款人姓名')} autoComplete="name" />
      <TextField
        {...account}
        required
        label={t('Account number', '收款账号')}
        autoComplete="off"
        hint={accountHint(method.value, account.value)}
      />
      {method.value === 'bank' && <TextField {...bank} label={t('Bank name', '开户行')} />}
    </>
  );
}

interface WithdrawalRequest {
  readonly amount: Dto['Money'];
  readonly payee: Dto['Payee'];
}

function RequestToConfirm({ of: { amount, payee } }: { of: WithdrawalRequest }): ReactNode {
  const within = days(platform().rules.daysToPayOut);
  return (
    <>
      <Facts
        of={[
          [t('Amount', '金额'), <b className="price">{money(amount)}</b>],
          [t('To', '提现至'), payeeOf(payee)],
          [t('Expected', '预计到账'), t(`Usually within ${within}`, `通常 ${within}内`)],
        ]}
      />
      <small>
        {t(
          'You can take it back until we have approved it. If it is put on hold, your list of withdrawals says why.',
          '平台审批前可以撤回。如被暂停打款，提现记录中会说明原因。',
        )}
      </small>
    </>
  );
}

/** One form in two steps, so that what was typed is still there if the server objects to it. */
function WithdrawalForm({
  wallet: { available, payee },
  onRequested,
}: {
  wallet: Dto['Wallet'];
  onRequested: () => void;
}): ReactNode {
  const [toConfirm, setToConfirm] = useState<WithdrawalRequest>();
  const least = money(platform().rules.minimumWithdrawal);

  async function send(request: WithdrawalRequest): Promise<void> {
    try {
      const body = { amount: request.amount, payee: payee ? undefined : request.payee };
      await customerApi.post('/withdrawals', { body });
    } catch (error) {
      setToConfirm(undefined);
      throw error;
    }
    toast(t('Withdrawal requested', '提现申请已提交'));
    onRequested();
  }

  function toAmount(typed: string): Dto['Money'] {
    const amount = parseMoney(typed, 'amount');
    if (amount.amount <= available.amount) return amount;
    const message = t(`You have only ${money(available)}.`, `最多可提现 ${money(available)}。`);
    throw Problem.inField('amount', message);
  }

  return (
    <div className="stack">
      <Form
        initial={{ amount: '', ...blankPayee() }}
        submitLabel={toConfirm ? t('Confirm', '确认提现') : t('Next', '下一步')}
        submit={({ amount, ...typed }) =>
          toConfirm
            ? send(toConfirm)
            : setToConfirm({ amount: toAmount(amount), payee: payee ?? toPayee(typed) })
        }
      >
        {(field) =>
          toConfirm ? (
            <RequestToConfirm of={toConfirm} />
          ) : (
            <>
              <MoneyField
                {...field('amount')}
                label={t('Amount', '金额')}
                hint={t(
                  `At least ${least}, or all of it. You have ${money(available)}.`,
                  `${least} 起提，全部提现不受此限。可提现 ${money(available)}。`,
                )}
              />
              {/* On a line of its own: beside the field it leaves a phone no room to type. */}
              <div>
                <Button onClick={() => field('amount').onChange(typedMoney(available))}>
                  {t('All', '全部提现')}
                </Button>
              </div>
              {!payee && (
                <PayeeFields
                  method={field('method')}
                  name={field('name')}
                  account={field('account')}
                  bank={field('bank')}
                />
              )}
            </>
          )
        }
      </Form>
      {/* It comes last, where “Next” was, so that a double tap confirms nothing. */}
      {toConfirm && (
        <div>
          <Button onClick={() => setToConfirm(undefined)}>{t('Change it', '返回修改')}</Button>
        </div>
      )}
    </div>
  );
}

export function Withdraw({ wallet }: { wallet: Dto['Wallet'] }): ReactNode {
  const { Dialog } = useKit();
  const [isOpen, setOpen] = useState(false);
  const label = t('Withdraw', '提现');
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={label} onClose={() => setOpen(false)}>
          <WithdrawalForm wallet={wallet} onRequested={() => setOpen(false)} />
        </Dialog>
      )}
    </>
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
