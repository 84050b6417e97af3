import type { ReactNode } from 'react';
import { desktopApi } from '../api/audiences';
import { OutsideLink, Panel, Row } from '../elements/layout';
import { Rows } from '../elements/loaded';
import { roughly } from '../format/number';
import { dateTime } from '../format/time';
import { t } from '../language';
import { platformNames } from '../words/names';
import { Tag } from '../words/status';

export function PastPosts({ influencerId: id }: { influencerId: string }): ReactNode {
  return (
    <Panel title={t('Past posts and reviews', '过往作品与评价')}>
      <Rows
        from={desktopApi.useList('/influencers/{id}/posts', { id, query: { limit: 5 } })}
        empty={t('They have completed no task here yet.', '该达人还没有完成过任务。')}
      >
        {({ platform, url, takenDown, completedAt, selfReported, rating }) => (
          <Row
            title={
              rating
                ? `${'★'.repeat(rating.stars)} ${rating.comment ?? ''}`
                : t('Not rated', '未评价')
            }
            detail={[
              platformNames[platform],
              dateTime(completedAt),
              selfReported &&
                `${roughly(selfReported.views)} ${t('views (self-reported)', '播放（自报）')}`,
            ]
              .filter(Boolean)
              .join(' · ')}
          >
            {url && <OutsideLink to={url}>{t('See the post', '看作品')}</OutsideLink>}
            {takenDown && <Tag tone="bad">{t('Taken down early', '已提前下架')}</Tag>}
          </Row>
        )}
      </Rows>
    </Panel>
  );
}
