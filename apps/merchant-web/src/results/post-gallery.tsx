import {
  type Dto,
  formatOf,
  Listed,
  nameOf,
  OutsideLink,
  Panel,
  Picture,
  roughly,
  t,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';

export type Scope = Partial<Record<'campaignId' | 'from' | 'to', string>>;

function viewsOf({ checkedResults, selfReported }: Dto['Task']): string | null {
  const views = roughly((checkedResults ?? selfReported)?.views ?? 0);
  if (checkedResults) return t(`${views} views, checked`, `${views} 播放（已核实）`);
  return selfReported && t(`${views} views, self-reported`, `${views} 播放（自报）`);
}

/** The platforms give no picture of a post, so it is shown by the influencer's screenshot, or else by its store. */
function Post({ task }: { task: Dto['Task'] }): ReactNode {
  const { id, content, store, influencer } = task;
  const screenshotId = content?.imageIds[0] ?? content?.live?.screenshotId;
  return (
    <li>
      <Picture
        id={screenshotId ?? store.photoIds[0]}
        album={screenshotId ? `/tasks/${id}/images` : '/images'}
        alt={task.title}
        className="offer-photo"
      />
      <Link to={`/tasks/${id}`}>{nameOf(influencer)}</Link>
      <small>{store.name}</small>
      <small>{viewsOf(task)}</small>
      {content && <OutsideLink to={content.url}>{formatOf(task)}</OutsideLink>}
    </li>
  );
}

export function PostGallery({ scope }: { scope: Scope }): ReactNode {
  return (
    <Panel title={t('Posts', '达人作品')}>
      <Listed
        from={api.useList('/tasks', { query: { ...scope, status: 'completed', limit: 12 } })}
        empty={t('Posts appear here once they are accepted.', '验收后的作品会显示在这里。')}
      >
        {(tasks) => (
          <ul className="posts">
            {tasks.map((task) => (
              <Post key={task.id} task={task} />
            ))}
          </ul>
        )}
      </Listed>
    </Panel>
  );
}
