import { type Dto, duration, type Listing, Loaded, t } from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { useMay } from '../duties';
import { PlatformSummary } from '../operations/reports-page';
import { queues } from './queues';

const OVERDUE_SECONDS = 86_400;

export const useQueues = (): Listing<Dto['ReviewQueue']> =>
  api.useList('/review-queues', {}, { pollSeconds: 20 });

function QueueCard({
  queue: { queue: name, count, longestWaitSeconds: wait },
}: {
  queue: Dto['ReviewQueue'];
}): ReactNode {
  const className = count > 0 ? 'panel' : 'panel idle';
  const content = (
    <>
      <h2>{queues[name].title}</h2>
      <b>{count}</b>
      <small className={wait > OVERDUE_SECONDS ? 'urgent' : ''}>
        {count > 0
          ? t(`Longest wait ${duration(wait)}`, `最久等待 ${duration(wait)}`)
          : t('All clear', '已清空')}
      </small>
    </>
  );
  return useMay()('reviewer') ? (
    <Link className={className} to={`/queues/${name}`}>
      {content}
    </Link>
  ) : (
    <div className={className}>{content}</div>
  );
}

export function QueuesPage(): ReactNode {
  return (
    <Page title={t('Queues', '审核队列')}>
      <Loaded from={useQueues()}>
        {(all) => (
          <div className="queues">
            {all.map((queue) => (
              <QueueCard key={queue.queue} queue={queue} />
            ))}
          </div>
        )}
      </Loaded>
      <h2>{t('The last 30 days', '近 30 天')}</h2>
      <PlatformSummary />
    </Page>
  );
}
