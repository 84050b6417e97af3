import {
  Actions,
  BookingTag,
  ChoiceField,
  clockTime,
  dayAndTime,
  dayName,
  type Dto,
  nameOf,
  Panel,
  partyOf,
  Rows,
  t,
  Unread,
  useFilters,
  useMe,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { bookingActions } from './booking-actions';

function Visit({ task }: { task: Dto['Task'] }): ReactNode {
  const { id, merchantId, influencer, store, perk, proposedFor, visit } = task;
  const bookedFor = task.bookedFor ?? task.createdAt;
  const name = nameOf(influencer);
  // A clerk may know who comes, and no more of the task.
  const isOwn = useMe().id === merchantId;
  return (
    <div className="row visit">
      <time dateTime={bookedFor}>
        <b>{clockTime(bookedFor)}</b>
        <small>{dayName(bookedFor)}</small>
      </time>
      <div className="row-text">
        <div className="inline">
          {isOwn ? <Link to={`/tasks/${id}`}>{name}</Link> : name}
          <BookingTag task={task} />
          <Unread task={task} />
        </div>
        <small>{[store.name, perk, partyOf(task)].filter(Boolean).join(' · ')}</small>
        {proposedFor && !visit && (
          <small>
            {t(`Proposed: ${dayAndTime(proposedFor)}`, `建议改到 ${dayAndTime(proposedFor)}`)}
          </small>
        )}
        <Actions of={task} offer={bookingActions(task)} />
      </div>
    </div>
  );
}

const spans = { 1: t('Today', '今天'), 7: t('The next 7 days', '未来 7 天') };

export function Visits(): ReactNode {
  const [{ days = '1' }, filter] = useFilters<{ days: string }>();
  return (
    <Panel title={t('Who is coming', '预约到店')}>
      <ChoiceField
        label={t('When', '日期')}
        options={spans}
        value={days}
        onChange={(days) => filter({ days })}
      />
      <Rows
        from={api.useList(
          '/visits',
          { query: { days: Number(days), limit: 50 } },
          { pollSeconds: 20 },
        )}
        empty={t(
          'Nobody is booked. A guest can also come without a booking.',
          '暂无预约。未预约的达人也可能直接到店。',
        )}
      >
        {(task) => <Visit task={task} />}
      </Rows>
    </Panel>
  );
}
