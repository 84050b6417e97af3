import {
  Actions,
  ConfirmedAction,
  dateTime,
  type Dto,
  entryNames,
  money,
  NotedAction,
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
} from '@tandian/ui/desk';
import type { ReactNode } from 'react';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';
import { approveLabel, rejectLabel } from '../review/verdicts';
import { directionNames } from './account-wallet';
import { PayoutBatches, Withdrawals } from './withdrawals';

function TopUps(): ReactNode {
  const [{ status }] = useFilters<Dto['TopUp']>();
  return (
    <ListTable
      from={api.useList('/top-ups', { query: { status } })}
      filters={<StatusFilter options={statusNames(['pending', 'paid', 'expired'])} />}
      empty={nothingFound}
      columns={[
        [t('Merchant', '商家'), ({ merchantId }) => <AccountLink id={merchantId} />],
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
              {provider}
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

const sumOf = ({ direction, amount }: Dto['Voucher']): string =>
  `${directionNames[direction]} ${money(amount)}`;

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
                {entryNames[it.kind]} {it.reference}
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

const incidentNames: Record<Dto['Incident']['kind'], string> = {
  bad_signature: t('Bad signature', '签名无效'),
  unknown_top_up: t('Unknown top-up', '未知充值'),
  mismatch: t('Mismatch', '金额不符'),
  refund: t('Refund', '退款'),
  chargeback: t('Chargeback', '拒付'),
  chargeback_won: t('Chargeback won', '拒付申诉成功'),
};

function Incidents(): ReactNode {
  const [{ status }] = useFilters<Dto['Incident']>();
  return (
    <ListTable
      from={api.useList('/incidents', { query: { status } })}
      filters={<StatusFilter options={statusNames(['open', 'resolved'], 'finance')} />}
      empty={t('No incidents.', '暂无异常。')}
      columns={[
        [
          t('Kind', '类型'),
          ({ kind, provider }) => (
            <>
              {incidentNames[kind]}
              <small>{provider}</small>
            </>
          ),
        ],
        [
          t('Details', '详情'),
          ({ detail, note }) => (
            <>
              {detail}
              <small>{note}</small>
            </>
          ),
        ],
        [statusTitle, ({ status }) => <Status is={status} of="finance" />],
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
        [
          actionsTitle,
          ({ id, actions }) => (
            <Actions
              of={{ actions }}
              offer={{
                resolve: (
                  <NotedAction
                    label={t('Resolve', '处理')}
                    run={(body) => api.post('/incidents/{id}/resolve', { id, body })}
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

export function PaymentsPage(): ReactNode {
  return (
    <Page title={t('Payments', '资金')}>
      <PageTabs
        tabs={{
          withdrawals: [t('Withdrawals', '提现'), <Withdrawals />],
          batches: [t('Payout batches', '打款批次'), <PayoutBatches />],
          'top-ups': [t('Top-ups', '充值'), <TopUps />],
          vouchers: [t('Transfers and adjustments', '转账与调账'), <Vouchers />],
          incidents: [t('Incidents', '异常'), <Incidents />],
        }}
      />
    </Page>
  );
}
