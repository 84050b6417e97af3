import { Action, Empty, Loading, messageOf, Notice, Panel, t } from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import { type ReactNode, useState } from 'react';
import { Navigate, useParams } from 'react-router';
import { api } from '../api';
import { cases } from '../records/cases';
import { Timeline } from '../records/timeline';
import { isQueue, type QueueName, queues } from './queues';
import { useItemInHand } from './use-item-in-hand';
import { WaitingList } from './waiting-list';

function Workbench({ queue }: { queue: QueueName }): ReactNode {
  const { title, subject } = queues[queue];
  const Case = cases[subject];
  const [onlyFlagged, setOnlyFlagged] = useState(false);
  const query = { flagged: onlyFlagged ? 'true' : undefined };
  const list = api.useList('/review-queues/{queue}', { queue, query }, { pollSeconds: 20 });
  const { id: held, isTaking, failure, take, skip } = useItemInHand(queue);
  const listed = list.data ?? [];
  const position = listed.findIndex((it) => it.id === held);
  // An item that the filter hides must not stay open, or it would be taken for one in the list.
  const id = onlyFlagged && position < 0 ? undefined : held;
  const following = [...listed.slice(position + 1), ...listed].find(
    (it) => it.id !== held && it.actions.includes('take'),
  );
  const takeNext = (): Promise<void> => take(onlyFlagged ? following?.id : undefined);
  const afterBulk = (decided: string[]): unknown => id && decided.includes(id) && takeNext();
  return (
    <Page
      title={title}
      parent={['/queues', t('Queues', '审核队列')]}
      extra={
        <Action
          hotkey="n"
          label={id ? t('Skip', '跳过') : t('Take the next', '领取下一条')}
          run={onlyFlagged ? takeNext : skip}
        />
      }
    >
      <div className="workbench">
        <WaitingList
          list={list}
          currentId={id}
          onlyFlagged={{ value: onlyFlagged, onChange: setOnlyFlagged }}
          onOpen={(chosen) => void take(chosen)}
          bulk={queue === subject ? { subject, onDecided: afterBulk } : undefined}
        />
        <div className="stack">
          {failure !== undefined && <Notice tone="bad">{messageOf(failure)}</Notice>}
          {id ? (
            <>
              <Case key={id} id={id} onDecided={takeNext} />
              <Timeline id={id} />
            </>
          ) : (
            <Panel>
              {isTaking ? (
                <Loading />
              ) : (
                <Empty>
                  {onlyFlagged && following
                    ? t('Choose one from the list.', '请从列表中选择一条。')
                    : t('Nothing more for you here.', '没有需要你处理的内容了。')}
                </Empty>
              )}
            </Panel>
          )}
        </div>
      </div>
    </Page>
  );
}

export function WorkbenchPage(): ReactNode {
  const { queue = '' } = useParams();
  return isQueue(queue) ? (
    <Workbench key={queue} queue={queue} />
  ) : (
    <Navigate to="/queues" replace />
  );
}
