import {
  Actions,
  ConfirmedAction,
  dateTime,
  type Dto,
  entryNames,
  money,
  NotedAction,
  RecordNumber,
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
  Page,
  PageTabs,
  StatusFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';
import { approveLabel, rejectLabel } from '../review/verdicts';
import { directionNames, WriteOff } from './account-wallet';
import { Incidents } from './incidents';
import { channelName } from './ledger-account-name';
import { Invoices } from './invoices';
import { PayoutBatches } from './payout-batches';
import { Withdrawals } from './withdrawals';

function TopUps(): ReactNode {
  const [{ status }] = useFilters<Dto['TopUp']>();
  return (
    <ListTable
      from={api.useList('/top-ups', { query: { status } })}
      filters={<StatusFilter options={statusNames(['pending', 'paid', 'expired'])} />}
      empty={nothingFound}
      columns={[
        [
          t('Merchant', '商家'),
          ({ id, merchantId }) => (
            <>
              <AccountLink id={merchantId} />
              <RecordNumber id={id} />
            </>
          ),
        ],
        [t('Amount', '金额'), ({ amount }) => money(amount), 'right'],
        [
          t('Refunded / charged back', '退款 / 拒付'),
          (it) => `${money(it.refunded)} / ${money(it.chargedBack)}`,
          'right',
        ],
        [
          t('Provider', '渠道'),
          ({ provider, reference }) => (
            <>
              {channelName(provider)}
              <small>{reference}</small>
            </>
          ),
        ],
        [statusTitle, ({ status }) => <Status is={status} />],
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
      ]}
    />
  );
}

const sumOf = ({ kind, direction, amount }: Dto['Voucher']): string =>
  `${kind === 'write_off' ? t('Write off', '核销') : directionNames[direction]} ${money(amount)}`;

function Vouchers(): ReactNode {
  const [{ status }] = useFilters<Dto['Voucher']>();
  return (
    <ListTable
      from={api.useList('/vouchers', { query: { status } })}
      filters={<StatusFilter options={statusNames(['requested', 'approved', 'rejected'])} />}
      extra={
        <small>
          {t('Enter one from the wallet on an account’s page.', '在账号详情的“钱包”中录入。')}
        </small>
      }
      empty={nothingFound}
      columns={[
        [t('Account', '账号'), ({ accountId }) => <AccountLink id={accountId} />],
        [
          t('Amount', '金额'),
          (it) => (
            <>
              {sumOf(it)}
              <small>
                {entryNames[it.kind === 'write_off' ? 'debt_write_off' : it.kind]} {it.reference}
              </small>
            </>
          ),
        ],
        [
          t('Reason', '事由'),
          ({ memo, note }) => (
            <>
              {memo}
              <small>{note}</small>
            </>
          ),
        ],
        [t('Entered by', '录入人'), ({ requesterId }) => <AccountLink id={requesterId} />],
        [statusTitle, ({ status }) => <Status is={status} />],
        [
          actionsTitle,
          (voucher) => (
            <Actions
              of={voucher}
              offer={{
                approve: (
                  <ConfirmedAction
                    look="primary"
                    label={approveLabel}
                    explanation={`${sumOf(voucher)} · ${voucher.memo}`}
                    run={() => api.post('/vouchers/{id}/approve', { id: voucher.id })}
                  />
                ),
                reject: (
                  <NotedAction
                    label={rejectLabel}
                    run={(body) => api.post('/vouchers/{id}/reject', { id: voucher.id, body })}
                  />
                ),
              }}
            />
          ),
        ],
      ]}
    />
  );
}

function Debts(): ReactNode {
  return (
    <ListTable
      from={api.useList('/ledger/debts')}
      filters={
        <small>
          {t(
            'Whatever reaches a debtor’s wallet repays the debt first, and their payouts are on hold.',
            '欠款账号此后到账的款项将优先用于还款，其提现暂停打款。',
          )}
        </small>
      }
      empty={t('Nobody owes anything.', '暂无欠款。')}
      columns={[
        [t('Account', '账号'), ({ accountId }) => <AccountLink id={accountId} />],
        [t('Owed', '欠款'), ({ owed }) => <b>{money(owed)}</b>, 'right'],
        [t('In escrow or being withdrawn', '托管及提现中'), ({ held }) => money(held), 'right'],
        [t('Written off', '已核销'), ({ writtenOff }) => money(writtenOff), 'right'],
        [actionsTitle, (debt) => <WriteOff {...debt} />],
      ]}
    />
  );
}

export function PaymentsPage(): ReactNode {
  return (
    <Page title={t('Payments', '资金')}>
      <PageTabs
        tabs={{
          withdrawals: [t('Withdrawals', '提现'), <Withdrawals />],
          batches: [t('Payout batches', '打款批次'), <PayoutBatches />],
          'top-ups': [t('Top-ups', '充值'), <TopUps />],
          vouchers: [t('Transfers and adjustments', '转账与调账'), <Vouchers />],
          invoices: [t('Invoices', '发票'), <Invoices />],
          debts: [t('Debts', '欠款'), <Debts />],
          incidents: [t('Incidents', '异常'), <Incidents />],
        }}
      />
    </Page>
  );
}
