import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { audience } from '../api/token';
import { Notice } from '../elements/layout';
import { dayAndTime } from '../format/time';
import { t } from '../language';
import { Tag } from '../words/status';

type Task = Dto['Task'];

export const weekdayNames = {
  1: t('Mon', '周一'),
  2: t('Tue', '周二'),
  3: t('Wed', '周三'),
  4: t('Thu', '周四'),
  5: t('Fri', '周五'),
  6: t('Sat', '周六'),
  7: t('Sun', '周日'),
};

function daysOf(days: readonly number[]): string {
  const listed = Object.entries(weekdayNames).filter(([day]) => days.includes(Number(day)));
  const span = Math.max(...days) - Math.min(...days) + 1;
  const names = listed.map(([, name]) => name);
  if (names.length === 7) return t('Every day', '每天');
  return names.length > 2 && names.length === span
    ? `${names[0]}${t('–', '至')}${names.at(-1)}`
    : names.join(t(', ', '、'));
}

export const visitingHoursOf = (hours: Task['visitingHours']): string =>
  [
    ...new Set(
      hours.map(
        ({ days, from, to }) => `${daysOf(days)} ${from}–${to < from ? t('', '次日') : ''}${to}`,
      ),
    ),
  ].join('\n');

export const partyOf = ({ partySize }: Pick<Task, 'partySize'>): string | null =>
  partySize === null
    ? null
    : t(`Up to ${partySize}, with the influencer`, `最多 ${partySize} 人（含达人）`);

export function BookingTag({ task }: { task: Task }): ReactNode {
  if (task.visit) return <Tag tone="good">{t('Arrived', '已到店')}</Tag>;
  if (task.bookingConfirmed) return <Tag tone="moving">{t('Confirmed', '已确认')}</Tag>;
  return (
    <Tag tone="waiting">
      {task.proposedFor ? t('Another time proposed', '已建议改期') : t('To confirm', '待确认')}
    </Tag>
  );
}

/** Where the two sides stand on the time of a visit that is still to come. */
export function Booking({ task }: { task: Task }): ReactNode {
  const { status, bookedFor, bookingConfirmed, proposedFor } = task;
  if (status !== 'claimed' || !bookedFor) return null;
  const booked = dayAndTime(bookedFor);
  if (bookingConfirmed)
    return <Notice tone="good" title={t(`Agreed: ${booked}`, `已约定：${booked}`)} />;
  return proposedFor ? (
    <Notice
      title={t(
        `The store proposes ${dayAndTime(proposedFor)}`,
        `商家建议改到 ${dayAndTime(proposedFor)}`,
      )}
    >
      {audience === 'influencer'
        ? t(
            `You had asked for ${booked}. Take this time, or book another. The deadline does not move.`,
            `原预约 ${booked}。你可以同意，或另约时间；到店截止时间不变。`,
          )
        : t(
            `The influencer had asked for ${booked}, and can take this time or book another. The deadline does not move.`,
            `原预约 ${booked}。达人可以同意，或另约时间；到店截止时间不变。`,
          )}
    </Notice>
  ) : (
    <Notice title={t(`Booked: ${booked}`, `已预约：${booked}`)}>
      {audience === 'merchant'
        ? t(
            'Confirm it, or propose another time. Without an answer, the influencer comes at this time.',
            '请确认预约，或建议改期。未回复时，达人将按此时间到店。',
          )
        : t(
            'The store has yet to confirm it. Without an answer, the booking stands.',
            '等待商家确认。商家未回复时，按此时间到店即可。',
          )}
    </Notice>
  );
}
