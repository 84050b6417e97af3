import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { audience } from '../api/token';
import { Gallery } from '../elements/picture';
import { dateTime } from '../format/time';
import { t } from '../language';
import { roleNames } from '../words/names';

export function Messages({ of }: { of: readonly Dto['Message'][] }): ReactNode {
  return (
    <ol className="messages" aria-live="polite">
      {of.map(({ id, taskId, by, text, imageIds, sentAt }) => (
        <li key={id} className={by === audience ? 'own' : ''}>
          <small>
            {by === audience ? t('You', '我') : roleNames[by]} · {dateTime(sentAt)}
          </small>
          <p>{text || (imageIds.length === 0 && <i>{t('Erased', '内容已删除')}</i>)}</p>
          <Gallery ids={imageIds} album={`/tasks/${taskId}/images`} />
        </li>
      ))}
    </ol>
  );
}
