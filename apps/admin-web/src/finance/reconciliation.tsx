import { Action, dateTime, type Dto, Loaded, Notice, Panel, t, Tag, useFilters } from '@tandian/ui';
import { DateFilter, Grid, ListTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';

type Discrepancy = Dto['Reconciliation']['discrepancies'][number];

const kinds: Record<Discrepancy['kind'], string> = {
  posting_unbalanced: t('A posting does not balance', '分录借贷不平'),
  balance_mismatch: t('A balance differs from its entries', '余额与明细不符'),
  negative_balance: t('A balance is negative', '余额为负'),
  escrow_mismatch: t('An escrow differs from its order', '托管款与订单不符'),
  top_up_mismatch: t('A top-up differs from the ledger', '充值与账本不符'),
  withdrawal_mismatch: t('A withdrawal differs from the ledger', '提现与账本不符'),
  provider_mismatch: t('The provider’s records differ', '与支付渠道不符'),
  provider_unreachable: t('The provider could not be asked', '无法连接支付渠道'),
  debt_mismatch: t('A debt differs from the ledger', '欠款与账本不符'),
  debt_beside_balance: t('A debtor has a balance', '有欠款的账号仍有余额'),
  unreachable_money: t('Money is in a deleted account', '已注销账号仍有余额'),
  payout_unclear: t('A payout has been unclear for too long', '打款结果长时间不明'),
  refund_not_booked: t('A refund or chargeback is not booked', '退款或拒付尚未入账'),
};

const balanced = t('The books balance', '账目平衡');

function Discrepancies({ of }: { of: Discrepancy[] }): ReactNode {
  return (
    <Grid
      rows={of}
      pageSize={20}
      columns={[
        [t('Discrepancy', '差异'), ({ kind }) => <Tag tone="bad">{kinds[kind]}</Tag>],
        [t('Record', '对象'), ({ subject }) => <code>{subject}</code>],
        [t('Expected', '应为'), ({ expected }) => expected],
        [t('Found', '实为'), ({ actual }) => actual],
      ]}
    />
  );
}

export function Reconciliation(): ReactNode {
  const [{ businessDate }] = useFilters<{ businessDate: string }>();
  const check = api.useOne('/ledger/reconciliation', { query: { businessDate } });
  return (
    <>
      <Panel>
        <div className="spread toolbar">
          <DateFilter
            name="businessDate"
            label={t('Also compare this day with the providers', '同时与支付渠道核对该日')}
          />
          <Action changesNothing label={t('Check again', '重新对账')} run={check.refetch} />
        </div>
        <Loaded from={check}>
          {({ discrepancies, checkedAt }) =>
            discrepancies.length > 0 ? (
              <Discrepancies of={discrepancies} />
            ) : (
              <Notice tone="good" title={balanced}>
                {dateTime(checkedAt)}
              </Notice>
            )
          }
        </Loaded>
      </Panel>
      <ListTable
        title={t('Each night’s check', '每日对账')}
        from={api.useList('/ledger/reconciliations')}
        empty={t('The first runs tonight.', '首次对账将在今晚进行。')}
        columns={[
          [t('Business date', '业务日期'), (night) => night.businessDate],
          [t('Checked', '对账时间'), ({ checkedAt }) => dateTime(checkedAt)],
          [
            t('Result', '结果'),
            (night) =>
              night.balanced ? (
                <Tag tone="good">{balanced}</Tag>
              ) : (
                <Discrepancies of={night.discrepancies} />
              ),
          ],
        ]}
      />
    </>
  );
}
