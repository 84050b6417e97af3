import {
  businessMonth,
  dateTime,
  Downloads,
  entryNames,
  Loaded,
  money,
  orderNameOf,
  Panel,
  signedMoney,
  t,
  useFilters,
} from '@tandian/ui';
import {
  DateFilter,
  Grid,
  ListTable,
  nothingFound,
  Page,
  PageTabs,
  SelectFilter,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';
import { LedgerAccountName, platformAccounts } from './ledger-account-name';
import { ProviderStatements } from './provider-statements';
import { Reconciliation } from './reconciliation';

const accountTitle = t('Ledger account', '科目');

function Entries(): ReactNode {
  const [{ month, account }] = useFilters<{ month: string; account: string }>();
  return (
    <ListTable
      from={api.useList('/ledger/entries', { query: { month, account } })}
      filters={
        <>
          {account && !(account in platformAccounts) ? (
            <>
              <b>
                <LedgerAccountName of={account} />
              </b>
              <Link to="/ledger">{t('Show all', '查看全部')}</Link>
            </>
          ) : (
            <SelectFilter name="account" label={accountTitle} options={platformAccounts} />
          )}
          <DateFilter name="month" type="month" label={t('Month', '月份')} />
        </>
      }
      empty={nothingFound}
      columns={[
        [t('Posted', '入账时间'), ({ postedAt }) => dateTime(postedAt)],
        [
          t('Kind', '类型'),
          ({ kind, taskId, orderId, ...order }) =>
            (taskId ?? orderId) ? (
              <>
                <Link to={taskId ? `/tasks/${taskId}` : `/orders/${orderId}`}>
                  {entryNames[kind]}
                </Link>
                <small>{orderNameOf(order)}</small>
              </>
            ) : (
              entryNames[kind]
            ),
        ],
        [
          accountTitle,
          (entry) => (
            <Link to={`/ledger?account=${entry.account}`}>
              <LedgerAccountName of={entry.account} />
            </Link>
          ),
        ],
        [t('Amount', '金额'), ({ amount }) => signedMoney(amount), 'right'],
        [t('Balance', '余额'), ({ balance }) => balance && money(balance), 'right'],
      ]}
    />
  );
}

function TrialBalance(): ReactNode {
  const [{ through }] = useFilters<{ through: string }>();
  return (
    <Panel>
      <div className="stack">
        <div className="inline">
          <DateFilter name="through" label={t('At the end of', '截至')} />
        </div>
        <Loaded from={api.useOne('/ledger/trial-balance', { query: { through } })}>
          {({ lines, total }) => (
            <>
              <Grid
                rows={lines}
                columns={[
                  [accountTitle, ({ account }) => <LedgerAccountName of={account} />],
                  [t('Debits', '借方'), ({ debits }) => money(debits), 'right'],
                  [t('Credits', '贷方'), ({ credits }) => money(credits), 'right'],
                  [t('Balance', '余额'), ({ balance }) => money(balance), 'right'],
                ]}
              />
              <b className={total.amount === 0 ? 'gain' : 'urgent'}>
                {t('Sum of all balances:', '余额合计：')} {money(total)}
              </b>
            </>
          )}
        </Loaded>
      </div>
    </Panel>
  );
}

function Income(): ReactNode {
  const [{ month = businessMonth() }] = useFilters<{ month: string }>();
  const query = { year: Number(month.slice(0, 4)), quarter: Math.ceil(Number(month.slice(5)) / 3) };
  return (
    <ListTable
      title={t(
        `Quarter ${query.quarter} of ${query.year}`,
        `${query.year} 年第 ${query.quarter} 季度`,
      )}
      from={api.useList('/ledger/income', { query })}
      filters={
        <DateFilter
          name="month"
          type="month"
          fallback={month}
          label={t('The quarter of', '所在月份')}
        />
      }
      extra={
        <Downloads
          save={(format) => api.download('/exports/income', { query: { ...query, format } })}
        />
      }
      empty={t('No rewards were paid in this quarter.', '该季度没有结算。')}
      columns={[
        [t('Influencer', '达人'), ({ influencerId }) => <AccountLink id={influencerId} />],
        [t('Payee', '收款人'), ({ payeeName }) => payeeName],
        [t('Rewards', '结算笔数'), ({ completedTasks }) => completedTasks, 'right'],
        [t('Income', '收入'), ({ income }) => money(income), 'right'],
      ]}
    />
  );
}

export function LedgerPage(): ReactNode {
  return (
    <Page title={t('Ledger', '账本')}>
      <PageTabs
        tabs={{
          entries: [t('Entries', '明细'), <Entries />],
          'trial-balance': [t('Trial balance', '试算平衡'), <TrialBalance />],
          reconciliation: [t('Reconciliation', '对账'), <Reconciliation />],
          statements: [t('Providers’ statements', '渠道账单'), <ProviderStatements />],
          income: [t('Income for tax', '涉税收入'), <Income />],
        }}
      />
    </Page>
  );
}
