import {
  ChoiceField,
  Downloads,
  type Dto,
  Facts,
  FormAction,
  Loaded,
  money,
  MoneyField,
  Panel,
  parseMoney,
  payeeOf,
  roleNames,
  Row,
  Rows,
  statementOf,
  t,
  TextField,
  typedMoney,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';

interface Holder {
  readonly id: string;
  readonly role: Dto['Voucher']['role'];
}

export const directionNames: Record<Dto['Voucher']['direction'], string> = {
  credit: t('Add', '增加'),
  debit: t('Take off', '扣减'),
};

const fourEyes = {
  explanation: t(
    'Nothing moves until a colleague approves it under Payments.',
    '需另一位同事在“资金”中复核后才会入账。',
  ),
  done: t('Waiting for a colleague', '已提交，等待复核'),
};

function EnterBankTransfer({ id: merchantId }: Holder): ReactNode {
  return (
    <FormAction
      {...fourEyes}
      label={t('Enter a bank transfer', '录入对公转账')}
      initial={{ amount: '', reference: '', memo: '' }}
      submit={({ amount, ...rest }) =>
        api.post('/vouchers/bank-transfers', {
          body: { ...rest, merchantId, amount: parseMoney(amount, 'amount') },
        })
      }
    >
      {(field) => (
        <>
          <MoneyField {...field('amount')} label={t('Amount', '金额')} />
          <TextField
            {...field('reference')}
            required
            label={t('The bank’s reference', '银行流水号')}
          />
          <TextField {...field('memo')} required label={t('Reason', '事由')} />
        </>
      )}
    </FormAction>
  );
}

/** With `takeOff`, it starts as the voucher that takes that sum out. */
export function Adjust({
  id: accountId,
  role,
  takeOff,
}: Holder & { takeOff?: Dto['Money'] }): ReactNode {
  return (
    <FormAction<{ direction: Dto['Voucher']['direction']; amount: string; memo: string }>
      {...fourEyes}
      label={takeOff ? t('Book it out', '转出销账') : t('Adjust', '调账')}
      initial={{
        direction: takeOff ? 'debit' : 'credit',
        amount: takeOff ? typedMoney(takeOff) : '',
        memo: '',
      }}
      submit={({ amount, ...rest }) =>
        api.post('/vouchers/adjustments', {
          body: { ...rest, accountId, role, amount: parseMoney(amount, 'amount') },
        })
      }
    >
      {(field) => (
        <>
          <ChoiceField
            {...field('direction')}
            label={t('Direction', '方向')}
            options={directionNames}
          />
          <MoneyField {...field('amount')} label={t('Amount', '金额')} />
          <TextField {...field('memo')} required label={t('Reason', '事由')} />
        </>
      )}
    </FormAction>
  );
}

export function WriteOff({ accountId, owed }: Pick<Dto['Debt'], 'accountId' | 'owed'>): ReactNode {
  return (
    <FormAction
      {...fourEyes}
      explanation={t(
        'Their payouts then go on, and money that comes back from an order stays theirs. To recover a waiting withdrawal, reject it first. A colleague must approve this.',
        '核销后对方的提现将恢复打款，订单退回的款项也不再用于还款。如需用待打款的提现抵债，请先将其驳回。需另一位同事复核。',
      )}
      label={t('Write off', '核销欠款')}
      initial={{ amount: typedMoney(owed), memo: '' }}
      submit={({ amount, memo }) =>
        api.post('/vouchers/write-offs', {
          body: { accountId, memo, amount: parseMoney(amount, 'amount') },
        })
      }
    >
      {(field) => (
        <>
          <MoneyField {...field('amount')} label={t('Amount', '金额')} />
          <TextField {...field('memo')} required label={t('Reason', '事由')} />
        </>
      )}
    </FormAction>
  );
}

export function AccountWallet(holder: Holder): ReactNode {
  const { id, role } = holder;
  return (
    <Panel
      title={t(`${roleNames[role]} wallet`, `${roleNames[role]}钱包`)}
      extra={
        <>
          <Link to={`/ledger?account=wallet:${role}:${id}`}>{t('Entries', '明细')}</Link>
          {role === 'merchant' && <EnterBankTransfer {...holder} />}
          <Adjust {...holder} />
        </>
      }
    >
      <Loaded from={api.useOne('/accounts/{id}/wallets/{role}', holder)}>
        {({ available, held, owed, payee }) => (
          <Facts
            of={[
              [t('Available', '可用余额'), <b className="price">{money(available)}</b>],
              [t('Held', '冻结中'), money(held)],
              [
                t('Owed', '欠款'),
                owed.amount > 0 && (
                  <div className="inline">
                    {money(owed)}
                    <WriteOff accountId={id} owed={owed} />
                  </div>
                ),
              ],
              [t('Payee', '收款账户'), payee && payeeOf(payee)],
            ]}
          />
        )}
      </Loaded>
      <Rows
        from={api.useList('/accounts/{id}/wallets/{role}/statements', holder)}
        empty={t('No statements yet.', '暂无月账单。')}
      >
        {(statement) => (
          <Row title={statement.month} detail={statementOf(statement)}>
            <Downloads
              save={(format) =>
                api.download('/exports/statement', {
                  query: { accountId: id, role, month: statement.month, format },
                })
              }
            />
          </Row>
        )}
      </Rows>
    </Panel>
  );
}
