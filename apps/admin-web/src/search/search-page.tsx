import {
  dateTime,
  type Dto,
  Empty,
  Listed,
  maskedPhoneText,
  money,
  Panel,
  phoneText,
  RecordNumber,
  Row,
  Status,
  t,
  useFilters,
} from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { MoneyLink } from '../money/money-link';

type Found = Dto['FoundRecord'];

/** The API's limit on the records of one kind. */
const MAX_OF_A_KIND = 10;

const kinds: Record<Found['kind'], { name: string; pathOf: (record: Found) => string }> = {
  account: { name: t('Accounts', '账号'), pathOf: ({ id }) => `/accounts/${id}` },
  store: { name: t('Stores', '门店'), pathOf: ({ id }) => `/stores/${id}` },
  order: { name: t('Orders', '订单'), pathOf: ({ id }) => `/orders/${id}` },
  task: { name: t('Tasks', '任务'), pathOf: ({ id }) => `/tasks/${id}` },
  withdrawal: { name: t('Withdrawals', '提现'), pathOf: (it) => `/accounts/${it.accountId}/money` },
  top_up: { name: t('Top-ups', '充值'), pathOf: (it) => `/accounts/${it.accountId}/money` },
};

function FoundRow({ record }: { record: Found }): ReactNode {
  const { id, kind, status, title, amount, createdAt } = record;
  const accountName = maskedPhoneText(record.accountName);
  const detail = kind === 'account' ? phoneText(record.detail) : record.detail;
  const name = title ?? detail ?? accountName ?? t('Deleted account', '已注销账号');
  const facts = [detail, kind !== 'account' && accountName, dateTime(createdAt)];
  return (
    <Row
      title={
        <>
          <Link to={kinds[kind].pathOf(record)}>{name}</Link> <RecordNumber id={id} />
        </>
      }
      detail={facts.filter((it) => it && it !== name).join(' · ')}
    >
      {amount && <b>{money(amount)}</b>}
      {kind === 'account' && <MoneyLink accountId={id} />}
      <Status
        is={status as ComponentProps<typeof Status>['is']}
        of={kind === 'task' ? 'task' : undefined}
      />
    </Row>
  );
}

function FoundOfKind({ name, records }: { name: string; records: Found[] }): ReactNode {
  if (records.length === 0) return null;
  const narrowIt = t(
    `Only ${MAX_OF_A_KIND} are shown. Add a word, or search by number.`,
    `仅显示 ${MAX_OF_A_KIND} 条，可增加关键词或按编号查找。`,
  );
  return (
    <Panel title={name} extra={records.length >= MAX_OF_A_KIND && <small>{narrowIt}</small>}>
      {records.map((record) => (
        <FoundRow key={record.id} record={record} />
      ))}
    </Panel>
  );
}

function Results({ q }: { q: string }): ReactNode {
  return (
    <Listed
      from={api.useList('/search', { query: { q } })}
      empty={t(`Nothing matches “${q}”.`, `没有找到与“${q}”相关的记录。`)}
    >
      {(records) =>
        Object.entries(kinds).map(([kind, { name }]) => (
          <FoundOfKind key={kind} name={name} records={records.filter((it) => it.kind === kind)} />
        ))
      }
    </Listed>
  );
}

export function SearchPage(): ReactNode {
  const [{ q }] = useFilters<{ q: string }>();
  return (
    <Page title={t('Search', '搜索')}>
      {q ? (
        <Results q={q} />
      ) : (
        <Empty>
          {t(
            'Type a phone, a nickname, a store’s name, an order’s title or an 8-character record number above.',
            '请在上方输入手机号、昵称、门店名、订单标题或 8 位编号。',
          )}
        </Empty>
      )}
    </Page>
  );
}
