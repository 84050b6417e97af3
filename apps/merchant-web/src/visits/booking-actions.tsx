import { Action, chosenTime, DAYTIME, type Dto, FormAction, t, VisitTimeField } from '@tandian/ui';
import { type ReactNode, useMemo } from 'react';
import { api } from '../api';

type Task = Dto['Task'];

function ProposeTime({
  task: { id, visitingHours, dueAt, statusSince },
}: {
  task: Task;
}): ReactNode {
  const hours = useMemo(() => [...DAYTIME, ...visitingHours], [visitingHours]);
  return (
    <FormAction
      label={t('Propose another time', '建议改期')}
      explanation={t(
        'The influencer can take it, or book another. Their deadline does not move.',
        '达人可以同意，或另约时间。到店截止时间不变。',
      )}
      done={t('The influencer has been told', '已通知达人')}
      initial={{ proposedFor: '' }}
      submit={({ proposedFor }) =>
        api.post('/tasks/{id}/propose-time', {
          id,
          body: { proposedFor: chosenTime(proposedFor, 'proposedFor') },
        })
      }
    >
      {(field) => (
        <VisitTimeField {...field('proposedFor')} hours={hours} until={dueAt ?? statusSince} />
      )}
    </FormAction>
  );
}

export const bookingActions = (task: Task): Record<string, ReactNode> => ({
  confirm_booking: (
    <Action
      look={task.proposedFor ? undefined : 'primary'}
      label={
        task.proposedFor
          ? t('Keep the first time', '仍按原时间')
          : t('Confirm the time', '确认预约')
      }
      done={t('The influencer has been told', '已通知达人')}
      run={() =>
        api.post('/tasks/{id}/confirm-booking', {
          id: task.id,
          body: { bookedFor: task.bookedFor ?? undefined },
        })
      }
    />
  ),
  propose_time: task.dueAt && <ProposeTime task={task} />,
});
