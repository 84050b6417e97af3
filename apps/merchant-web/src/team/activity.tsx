import { dateTime, type Dto, type Listing, Panel, Row, Rows, t } from '@tandian/ui';
import { eventName } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { useHasTeam } from './acting';

type Kind = 'store' | 'order' | 'task';

function useActivity(kind: Kind, id: string, hasTeam: boolean): Listing<Dto['Activity']> {
  const only = (wanted: Kind): { enabled: boolean } => ({ enabled: hasTeam && kind === wanted });
  return {
    store: api.useList('/stores/{id}/timeline', { id }, only('store')),
    order: api.useList('/orders/{id}/timeline', { id }, only('order')),
    task: api.useList('/tasks/{id}/timeline', { id }, only('task')),
  }[kind];
}

/** Who did what to a record. A merchant who works alone knows that already. */
export function Activity({ of, id }: { of: Kind; id: string }): ReactNode {
  const hasTeam = useHasTeam();
  const activity = useActivity(of, id, hasTeam);
  if (!hasTeam) return null;
  return (
    <Panel title={t('Who did what', '操作记录')}>
      <Rows
        from={activity}
        empty={t('Nobody on the team has acted on it.', '团队成员尚未操作过。')}
      >
        {({ type, actor, occurredAt }) => (
          <Row
            title={eventName(type)}
            detail={`${actor.name ?? t('A deleted account', '已注销的账号')} · ${dateTime(occurredAt)}`}
          />
        )}
      </Rows>
    </Panel>
  );
}
