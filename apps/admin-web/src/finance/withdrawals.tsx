import {
  Actions,
  ConfirmedAction,
  dateTime,
  Downloads,
  type Dto,
  money,
  NotedAction,
  payeeOf,
  payoutRemark,
  RecordNumber,
  roleNames,
  Status,
  statusNames,
  t,
  useFilters,
} from '@tandian/ui';
import {
  actionsTitle,
  createdTitle,
  ListTable,
  nothingFound,
  SearchFilter,
  StatusFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';
import { SignalList } from '../review/signals';
import { approveLabel, rejectLabel } from '../review/verdicts';
import { BulkApproval, Tick, useSelection } from './bulk-approval';
import { WithdrawalTotals } from './withdrawal-totals';

type Withdrawal = Dto['Withdrawal'];

const moneyReturns = t('The money returns to their balance.', '款项将退回对方余额。');

export function StopPayout({ id }: { id: string }): ReactNode {
  return (
    <NotedAction
      label={t('Stop the payout', '中止打款')}
      explanation={t(
        'It is not tried again. The money returns to their balance once Alipay confirms that it made no transfer. If Alipay stays silent, you can later mark it as Alipay’s console shows it.',
        '中止后不再重试。支付宝确认未转出后，款项退回对方余额；如支付宝一直没有答复，稍后可按支付宝后台的记录手工标记。',
      )}
      done={t('Stopped', '已中止')}
      run={(body) => api.post('/withdrawals/{id}/stop', { id, body })}
    />
  );
}

const withdrawalActions = ({
  id,
  amount,
  payee,
  signals = [],
}: Withdrawal): Record<string, ReactNode> => ({
  approve: (
    <ConfirmedAction
      look="primary"
      label={approveLabel}
      explanation={[`${money(amount)} → ${payeeOf(payee)}`, ...signals.map((it) => it.detail)].join(
        '\n',
      )}
      run={() => api.post('/withdrawals/{id}/approve', { id })}
    />
  ),
  reject: (
    <NotedAction
      label={rejectLabel}
      explanation={moneyReturns}
      run={(body) => api.post('/withdrawals/{id}/reject', { id, body })}
    />
  ),
  stop: <StopPayout id={id} />,
  mark_paid: (
    <ConfirmedAction
      look="primary"
      label={t('Mark as paid', '标记已到账')}
      explanation={t(
        `The bank or Alipay has confirmed ${money(amount)}.`,
        `银行或支付宝已确认支付 ${money(amount)}。`,
      )}
      run={() => api.post('/withdrawals/{id}/mark-paid', { id })}
    />
  ),
  mark_failed: (
    <NotedAction
      look="quiet"
      label={t('Failed or bounced', '失败或退票')}
      explanation={moneyReturns}
      run={(body) => api.post('/withdrawals/{id}/mark-failed', { id, body })}
    />
  ),
});

export function Withdrawals(): ReactNode {
  const [{ status, batchId, accountId, q }] = useFilters<{
    status: Withdrawal['status'];
    batchId: string;
    accountId: string;
    q: string;
  }>();
  const query = { status, batchId, accountId, q };
  const list = api.useList('/withdrawals', { query }, { pollSeconds: 20 });
  const selection = useSelection(list.data);
  return (
    <>
      <WithdrawalTotals />
      <BulkApproval of={selection} />
      <ListTable
        from={list}
        filters={
          <>
            <SearchFilter
              label={t('Phone, nickname, payee or bank', '手机号、昵称、收款人或银行')}
            />
            <StatusFilter
              options={statusNames([
                'requested',
                'approved',
                'sent',
                'paid',
                'rejected',
                'cancelled',
                'failed',
              ])}
            />
            {accountId && (
              <Link to="/payments">{t('One account. Show all', '仅显示一个账号，查看全部')}</Link>
            )}
            {batchId && (
              <Link to="/payments">{t('One batch. Show all', '仅显示一个批次，查看全部')}</Link>
            )}
          </>
        }
        extra={
          <Downloads
            save={(format) => api.download('/exports/withdrawals', { query: { ...query, format } })}
          />
        }
        empty={nothingFound}
        columns={[
          [
            t('Who', '申请人'),
            (it) => (
              <div className="tick">
                <Tick of={it} in={selection} />
                <div>
                  <AccountLink id={it.accountId} />
                  <small>{roleNames[it.role]}</small>
                  <RecordNumber id={it.id} />
                </div>
              </div>
            ),
          ],
          [t('Amount', '金额'), ({ amount }) => <b>{money(amount)}</b>, 'right'],
          [
            t('Payee', '收款账户'),
            ({ payee, signals }) => (
              <>
                {payeeOf(payee)}
                <SignalList of={signals} />
              </>
            ),
          ],
          [
            statusTitle,
            (it) => (
              <>
                <Status is={it.status} />
                <small>{payoutRemark(it)}</small>
                {it.awaitsSecondPerson && (
                  <small>
                    {it.status === 'paid'
                      ? t(
                          'One person has marked it as bounced. An independent colleague must too.',
                          '已有一人标记退票，还需另一位与其互不授权的同事标记。',
                        )
                      : t(
                          'One person has approved it. An independent colleague must too.',
                          '已有一人通过，还需另一位与其互不授权的同事复核。',
                        )}
                  </small>
                )}
                {it.status === 'sent' && it.lastError && (
                  <small>
                    {t('Last answer: ', '最近一次答复：')}
                    {it.lastError}
                  </small>
                )}
              </>
            ),
          ],
          [createdTitle, ({ createdAt }) => dateTime(createdAt)],
          [actionsTitle, (it) => <Actions of={it} offer={withdrawalActions(it)} />],
        ]}
      />
    </>
  );
}
