import { type Dto, Listed, Messages, Panel, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';

function Read({ id }: { id: string }): ReactNode {
  return (
    <Panel title={t('What the two sides wrote to each other', '双方留言')}>
      <Listed
        from={api.useList('/tasks/{id}/messages', { id, query: { limit: 100 } }, { once: true })}
        empty={t('They wrote nothing.', '双方没有留言。')}
      >
        {(messages) => <Messages of={messages} />}
      </Listed>
    </Panel>
  );
}

/** Staff whose role cannot act on a task are given no actions, and may not read its conversation either. */
export function DisputedConversation({ task }: { task: Dto['Task'] }): ReactNode {
  return (
    task.conversation?.actions.includes('read') && task.actions.length > 0 && <Read id={task.id} />
  );
}
