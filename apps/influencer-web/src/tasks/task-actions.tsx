import {
  Action,
  chosenTime,
  type Dto,
  entriesOf,
  FormAction,
  hoursToOffer,
  ImagesField,
  locate,
  NumberField,
  parseCount,
  resultNames,
  t,
  visitingHoursOf,
  VisitTimeField,
} from '@tandian/ui';
import { EvidenceAction, sideActions } from '@tandian/ui/customer';
import { type ReactNode, useMemo } from 'react';
import { api } from '../api';
import { HandInLink } from './hand-in';

type Task = Dto['Task'];

function ReportResults({ task: { id, selfReported: last } }: { task: Task }): ReactNode {
  return (
    <FormAction
      label={t('Report results', '填报数据')}
      done={t('Saved', '已保存')}
      initial={{
        views: String(last?.views ?? ''),
        likes: String(last?.likes ?? 0),
        comments: String(last?.comments ?? 0),
        shares: String(last?.shares ?? 0),
        imageIds: [] as string[],
      }}
      submit={({ imageIds, ...typed }) => {
        const figure = (name: keyof typeof typed): number => parseCount(typed[name], name);
        return api.post('/tasks/{id}/report-results', {
          id,
          body: {
            views: figure('views'),
            likes: figure('likes'),
            comments: figure('comments'),
            shares: figure('shares'),
            imageIds,
          },
        });
      }}
    >
      {(field) => (
        <>
          <div className="field-row">
            {entriesOf(resultNames).map(([name, label]) => (
              <NumberField key={name} {...field(name)} required label={label} />
            ))}
          </div>
          <ImagesField
            {...field('imageIds')}
            purpose="evidence"
            label={t('Screenshots of these figures', '数据截图')}
            hint={t(
              'Optional. Our staff check them, and the merchant then sees the figures as checked.',
              '选填。平台核实后，商家会看到“已核实”。',
            )}
          />
        </>
      )}
    </FormAction>
  );
}

function Book({ task }: { task: Task }): ReactNode {
  const { id, bookedFor, proposedFor, visitingHours, dueAt, storeContact } = task;
  const book = (bookedFor: string): Promise<unknown> =>
    api.post('/tasks/{id}/book', { id, body: { bookedFor } });
  const hours = visitingHoursOf(visitingHours) || storeContact?.openingHours;
  const done = t('The store has been told', '已通知门店');
  const offered = useMemo(() => hoursToOffer(task), [task]);
  if (!dueAt) return null;
  return (
    <>
      {proposedFor && (
        <Action
          look="primary"
          label={t('Take that time', '同意改期')}
          done={done}
          run={() => book(proposedFor)}
        />
      )}
      <FormAction
        look={bookedFor ? undefined : 'primary'}
        label={bookedFor ? t('Change the time', '修改预约') : t('Book a time', '预约到店')}
        explanation={hours ? t(`The store’s hours: ${hours}`, `门店接待时间：${hours}`) : undefined}
        done={done}
        initial={{ bookedFor: '' }}
        submit={(typed) => book(chosenTime(typed.bookedFor, 'bookedFor'))}
      >
        {(field) => <VisitTimeField {...field('bookedFor')} hours={offered} until={dueAt} />}
      </FormAction>
    </>
  );
}

export function taskActions(task: Task): Record<string, ReactNode> {
  const { id } = task;
  return {
    book: <Book task={task} />,
    check_in: (
      <Action
        label={t('I am here', '定位签到')}
        done={t('Checked in', '签到成功')}
        run={async () =>
          api.post('/tasks/{id}/check-in', { id, body: { location: await locate() } })
        }
      />
    ),
    report_store: (
      <EvidenceAction
        look="quiet"
        label={t('Shut, or turned away?', '门店没开或拒绝接待？')}
        explanation={t(
          'Your deadline stops until our staff have decided. If they agree, the task ends at no cost to you. You can report once.',
          '提交后暂停计时，等待平台核实。情况属实则取消任务，不扣信用分。每个任务只能反馈一次。',
        )}
        send={(body) => api.post('/tasks/{id}/report-store', { id, body })}
      />
    ),
    answer_takedown: (
      <EvidenceAction
        look="primary"
        label={t('Answer the report', '回应举报')}
        explanation={t(
          'Say where the post is, or why it is gone. You can answer once.',
          '请说明作品是否仍在，或下架的原因。只能回应一次。',
        )}
        send={(body) => api.post('/tasks/{id}/answer-takedown', { id, body })}
      />
    ),
    submit_draft: (
      <EvidenceAction
        look="primary"
        label={t('Hand in a draft', '提交草稿')}
        textLabel={t('Your text or script', '文案或脚本')}
        send={(body) => api.post('/tasks/{id}/draft', { id, body })}
      />
    ),
    submit_content: <HandInLink task={task} />,
    appeal: (
      <EvidenceAction
        look="primary"
        label={t('Appeal', '申诉')}
        explanation={t('Another reviewer will look at it.', '申诉将由另一位审核员处理。')}
        send={(body) => api.post('/tasks/{id}/appeal', { id, body })}
      />
    ),
    report_results: <ReportResults task={task} />,
    ...sideActions(id),
  };
}
