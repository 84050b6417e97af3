import type { ReactNode } from 'react';
import { useFilters } from '../address';
import { commonApi, type Dto } from '../api/audiences';
import { Panel, Row } from '../elements/layout';
import { Rows } from '../elements/loaded';
import { dateTime } from '../format/time';
import { Action } from '../forms/action';
import { CheckField } from '../forms/fields';
import { useCommand } from '../forms/use-command';
import { t } from '../language';

type Subject = Dto['Notification']['subject'];

/** The page that each kind of notification leads to, in one client. `:id` is the subject's. */
export type Destinations = Partial<Record<Subject['type'], string>>;

export const useUnreadCount = (): number =>
  commonApi.useOne('/notifications/unread-count', {}, { pollSeconds: 30 }).data?.unread ?? 0;

export function Inbox({ destinations }: { destinations: Destinations }): ReactNode {
  const [{ status }, filter] = useFilters<{ status: 'unread' }>();
  const { run } = useCommand();
  return (
    <Panel>
      <div className="spread">
        <CheckField
          label={t('Unread only', '只看未读')}
          value={Boolean(status)}
          onChange={(on) => filter({ status: on ? 'unread' : undefined })}
        />
        <Action
          look="quiet"
          label={t('Mark all as read', '全部已读')}
          run={() => commonApi.post('/notifications/read')}
        />
      </div>
      <Rows
        from={commonApi.useList('/notifications', { query: { status } }, { pollSeconds: 30 })}
        empty={t('No messages.', '暂无消息。')}
      >
        {({ id, status, title, body, subject, createdAt }) => (
          <Row
            to={destinations[subject.type]?.replace(':id', subject.id) ?? '/inbox'}
            onClick={() => run(() => commonApi.post('/notifications/{id}/read', { id }))}
            lead={
              <i
                className={`dot ${status}`}
                role="img"
                aria-label={status === 'unread' ? t('Unread', '未读') : t('Read', '已读')}
              />
            }
            title={status === 'unread' ? <b>{title}</b> : title}
            detail={`${body}\n${dateTime(createdAt)}`}
          />
        )}
      </Rows>
    </Panel>
  );
}
