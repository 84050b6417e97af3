import { dateTime, type Dto, Listed, maskedPhoneText, Panel, reasonNames, t } from '@tandian/ui';
import { eventName } from '@tandian/ui/desktop';
import { Timeline as Line } from 'antd';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';

function Entry({
  entry: { type, occurredAt, actor, note, payload },
}: {
  entry: Dto['TimelineEntry'];
}): ReactNode {
  const reason = Object.entries(reasonNames).find(([code]) => code === payload.reason)?.[1];
  return (
    <>
      <b>{eventName(type)}</b>{' '}
      <small>
        {dateTime(occurredAt)} ·{' '}
        {actor ? (
          <Link to={`/accounts/${actor.id}`}>
            {maskedPhoneText(actor.name) ?? t('Account', '账号')}
          </Link>
        ) : (
          t('System', '系统')
        )}
      </small>
      <p>{[reason, note].filter(Boolean).join(' · ')}</p>
    </>
  );
}

export function Timeline({ id }: { id: string }): ReactNode {
  return (
    <Panel title={t('Timeline', '时间线')}>
      <Listed
        from={api.useList('/timelines/{id}', { id })}
        empty={t('Nothing has happened yet.', '暂无记录。')}
      >
        {(entries) => (
          <Line
            items={entries.map((entry) => ({ key: entry.id, content: <Entry entry={entry} /> }))}
          />
        )}
      </Listed>
    </Panel>
  );
}
