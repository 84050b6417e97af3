import type { ReactNode } from 'react';
import { useFilters } from '../address';
import { commonApi, type Dto } from '../api/audiences';
import { currentBusiness } from '../api/business';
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

/** A notice about another business than the one at hand leads there first. */
function destinationOf(
  { subject, merchantId }: Pick<Dto['Notification'], 'subject' | 'merchantId'>,
  destinations: Destinations,
): string {
  const path = destinations[subject.type]?.replace(':id', subject.id);
  if (!path || merchantId === currentBusiness() || subject.type === 'business')
    return path ?? '/inbox';
  return `${path}${path.includes('?') ? '&' : '?'}business=${merchantId ?? 'own'}`;
}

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
        {({ id, status, title, body, createdAt, ...about }) => (
          <Row
            to={destinationOf(about, destinations)}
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
