import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { Facts, OutsideLink, Panel } from '../elements/layout';
import { type Album, Gallery } from '../elements/picture';
import { count } from '../format/number';
import { dateTime } from '../format/time';
import { t } from '../language';
import { platformNames, reasonNames, roleNames } from '../words/names';
import { Status, Tag } from '../words/status';
import { TaskResults } from './results';

type Task = Dto['Task'];

export function Evidence({
  of,
  album,
  children,
}: {
  of: { text: string; imageIds: string[] };
  album: Album;
  children?: ReactNode;
}): ReactNode {
  return (
    <blockquote>
      {children && <small>{children}</small>}
      <p>{of.text}</p>
      <Gallery ids={of.imageIds} album={album} />
    </blockquote>
  );
}

const stars = (rating: Task['ratingOfMerchant']): string | null =>
  rating && `${'★'.repeat(rating.stars)} ${rating.comment ?? ''}`;

const visitMethods = {
  code: t('checked in by the store', '门店核销'),
  location: t('checked in by location', '定位签到'),
};

const visitOf = ({ at, method, metres }: NonNullable<Task['visit']>): string =>
  [
    dateTime(at),
    visitMethods[method],
    metres !== undefined && t(`${metres} m from the store`, `距门店 ${metres} 米`),
  ]
    .filter(Boolean)
    .join(' · ');

/** A task that was completed on appeal still carries the rejection that was overturned. */
export const standingRejection = ({ status, rejection }: Task): Task['rejection'] =>
  status === 'completed' ? null : rejection;

/** All that has been done and handed in, the same for both sides and for staff. */
export function TaskRecord({ task }: { task: Task }): ReactNode {
  const { channel, visit, content, draft, dispute, takedown, storeReport } = task;
  const album = `/tasks/${task.id}/images` as const;
  const resultsFirst =
    task.resultsProof?.status === 'submitted' || task.resultsProof?.status === 'dismissed';
  return (
    <>
      {resultsFirst && <TaskResults task={task} />}
      {dispute && (
        <Panel title={t('Dispute', '争议')}>
          {dispute.map((statement, index) => (
            <Evidence key={index} of={statement} album={album}>
              {roleNames[statement.by]} · {dateTime(statement.at)}
              {statement.concedes && <b>{t(' · Conceded the dispute', ' · 已放弃争议')}</b>}
            </Evidence>
          ))}
        </Panel>
      )}
      {takedown && (
        <Panel title={t('Take-down report', '下架举报')} extra={<Status is={takedown.status} />}>
          <Evidence of={takedown} album={album}>
            {roleNames.merchant} · {dateTime(takedown.reportedAt)}
          </Evidence>
          {takedown.answer && (
            <Evidence of={takedown.answer} album={album}>
              {roleNames.influencer}
            </Evidence>
          )}
        </Panel>
      )}
      {storeReport && (
        <Panel
          title={t('Report on the store', '门店反馈')}
          extra={<Status is={storeReport.status} />}
        >
          <Evidence of={storeReport} album={album}>
            {dateTime(storeReport.reportedAt)}
          </Evidence>
          {storeReport.note && (
            <Evidence of={{ text: storeReport.note, imageIds: [] }} album={album}>
              {t('Our staff', '平台答复')}
            </Evidence>
          )}
        </Panel>
      )}
      {draft && (
        <Panel title={t('Draft', '草稿')} extra={draft.approved && <Status is="approved" />}>
          <Evidence of={draft} album={album} />
        </Panel>
      )}
      <Panel title={t('Visit and content', '到店与内容')}>
        <Facts
          of={[
            [
              t('Channel of this task', '所用账号'),
              channel && (
                <OutsideLink to={channel.profileUrl}>
                  {platformNames[task.platform]} ·{' '}
                  {t(`${count(channel.followers)} followers`, `${count(channel.followers)} 粉丝`)}
                </OutsideLink>
              ),
            ],
            [t('Pitch', '自荐'), task.pitch],
            [t('Code for the audience', '优惠口令'), task.customerCode],
            [t('Link', '内容链接'), content && <OutsideLink to={content.url} />],
            [
              t('Kind of link', '链接类型'),
              content?.kind === 'short' && <Tag tone="waiting">{t('Short link', '短链接')}</Tag>,
            ],
            [
              t('Pasted text', '粘贴的文字'),
              content?.pastedText !== content?.url && content?.pastedText,
            ],
            [
              t('Screenshots of the post', '作品截图'),
              content?.imageIds.length ? <Gallery ids={content.imageIds} album={album} /> : null,
            ],
            [t('Stream began', '开播时间'), content?.live && dateTime(content.live.startedAt)],
            [
              t('Screenshot', '直播截图'),
              content?.live && <Gallery ids={[content.live.screenshotId]} album={album} />,
            ],
            [t('Handed in', '提交时间'), content && dateTime(content.submittedAt)],
            [t('Stays up until', '保留至'), content?.keepUntil && dateTime(content.keepUntil)],
            [
              t('Asked for before', '上次要求修改'),
              content?.answers &&
                [reasonNames[content.answers.reason], content.answers.note]
                  .filter(Boolean)
                  .join(' · '),
            ],
            [t('Changes asked', '要求修改次数'), task.changeRequests || null],
            [t('Visited', '到店时间'), visit && visitOf(visit)],
            [t('Booked for', '预约时间'), task.bookedFor && dateTime(task.bookedFor)],
            [t('Started', '报名时间'), dateTime(task.createdAt)],
            [t('Closing note', '结束说明'), task.endNote],
            [t('Merchant’s rating', '商家的评价'), stars(task.ratingOfInfluencer)],
            [t('Influencer’s rating', '达人的评价'), stars(task.ratingOfMerchant)],
          ]}
        />
      </Panel>
      {!resultsFirst && <TaskResults task={task} />}
    </>
  );
}
