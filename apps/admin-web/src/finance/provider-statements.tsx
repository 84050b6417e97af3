import {
  Action,
  dateTime,
  type Dto,
  money,
  Status,
  statusNames,
  t,
  Tag,
  useFilters,
} from '@tandian/ui';
import { actionsTitle, ListTable, StatusFilter, statusTitle } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { channelName } from './ledger-account-name';

type Statement = Dto['ProviderStatement'];

function Progress({ status, problem, checkAt }: Statement): ReactNode {
  return (
    <>
      {problem ? <Tag tone="bad">{t('Unavailable', '获取失败')}</Tag> : <Status is={status} />}
      {problem && <small>{t(problem.en, problem.zh)}</small>}
      {checkAt && <small>{`${t('Next attempt: ', '下次尝试：')}${dateTime(checkAt)}`}</small>}
    </>
  );
}

function Result({ status, differences }: Statement): ReactNode {
  if (differences > 0)
    return (
      <Link to="/payments?tab=incidents">
        <Tag tone="bad">{t(`Differences: ${differences}`, `${differences} 处差异`)}</Tag>
      </Link>
    );
  return status === 'matched' && <Tag tone="good">{t('No differences', '账目一致')}</Tag>;
}

export function ProviderStatements(): ReactNode {
  const [{ status }] = useFilters<Statement>();
  return (
    <ListTable
      from={api.useList('/provider-statements', { query: { status } }, { pollSeconds: 20 })}
      filters={<StatusFilter options={statusNames(['awaited', 'read', 'matched'])} />}
      empty={t(
        'No statements. Each day’s is fetched the day after.',
        '暂无账单。每日账单于次日获取。',
      )}
      columns={[
        [t('Date', '账单日期'), ({ date }) => date],
        [t('Provider', '渠道'), ({ provider }) => channelName(provider)],
        [t('Lines', '笔数'), ({ lineCount }) => lineCount, 'right'],
        [t('Fees', '手续费'), ({ fees }) => money(fees), 'right'],
        [statusTitle, (statement) => <Progress {...statement} />],
        [t('Result', '结果'), (statement) => <Result {...statement} />],
        [
          actionsTitle,
          ({ id }) => (
            <Action
              label={t('Fetch again', '重新获取')}
              run={() => api.post('/provider-statements/{id}/fetch-again', { id })}
            />
          ),
        ],
      ]}
    />
  );
}
