import {
  type Dto,
  FormAction,
  money,
  nameOf,
  platform,
  Problem,
  refresh,
  roughly,
  t,
} from '@tandian/ui';
import { ManyField, trackRecordOf } from '@tandian/ui/desktop';
import { type ReactNode, useState } from 'react';
import { api } from '../api';

type Task = Dto['Task'];

const MOST_AT_ONCE = 100;

const whoOf = ({ influencer, store }: Task): string => `${nameOf(influencer)} · ${store.name}`;

interface BulkProps {
  readonly tasks: Task[];
  readonly label: string;
  readonly explanation: string;
  readonly describe: (task: Task) => string;
  readonly send: (ids: string[]) => Promise<Dto['DecisionOutcome'][]>;
}

/** If some are refused, the dialog stays open and says who and why. */
function Bulk({ tasks, describe, send, ...trigger }: BulkProps): ReactNode {
  // It stays while it has something to say, although what it has done is no longer in the list.
  const [hasRefusals, setHasRefusals] = useState(false);
  const among = (ids: string[]): Task[] => tasks.filter(({ id }) => ids.includes(id));

  async function submit(chosen: Task[]): Promise<void> {
    if (chosen.length === 0)
      throw Problem.inField('ids', t('Choose at least one.', '请至少选择一项。'));
    const outcomes = [];
    for (let start = 0; start < chosen.length; start += MOST_AT_ONCE)
      outcomes.push(...(await send(chosen.slice(start, start + MOST_AT_ONCE).map(({ id }) => id))));
    const refused = outcomes.filter(({ detail }) => detail);
    setHasRefusals(refused.length > 0);
    if (refused.length === 0) return;
    await refresh();
    const done = chosen.length - refused.length;
    const why = chosen.flatMap((task) =>
      refused
        .filter(({ id }) => id === task.id)
        .map(({ detail }) => `${whoOf(task)}${t(': ', '：')}${detail}`),
    );
    throw new Error(
      [
        t(
          `${done} done, and ${refused.length} not.`,
          `已完成 ${done} 项，${refused.length} 项未成功。`,
        ),
        ...why,
      ].join('\n'),
    );
  }

  if (tasks.length < 2 && !hasRefusals) return null;
  return (
    <FormAction
      {...trigger}
      done={t('Done', '已完成')}
      initial={{ ids: [] as string[] }}
      submit={({ ids }) => submit(among(ids))}
    >
      {(field, { ids }) => (
        <ManyField
          {...field('ids')}
          label={t('Influencers', '达人')}
          options={tasks.map((task) => [task.id, `${whoOf(task)} · ${describe(task)}`])}
          hint={totalOf(among(ids))}
        />
      )}
    </FormAction>
  );
}

function totalOf(tasks: Task[]): string {
  const amount = tasks.reduce((sum, { reward }) => sum + reward.amount, 0);
  const total = money({ amount, currency: platform().currency });
  return t(`Rewards in all: ${total}`, `报酬合计 ${total}`);
}

const applicantOf = ({ influencer, channel, reward }: Task): string =>
  [
    channel && t(`${roughly(channel.followers)} followers`, `${roughly(channel.followers)} 粉丝`),
    money(reward),
    influencer && trackRecordOf(influencer),
  ]
    .filter(Boolean)
    .join(' · ');

/** Each is offered when the list has several tasks that it applies to. */
export function bulkTaskActions(listed: Task[]): ReactNode {
  const allowing = (action: string): Task[] =>
    listed
      .filter(({ actions }) => actions.includes(action))
      .sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  const [applicants, posts] = [allowing('pick'), allowing('accept')];
  return (
    <>
      <Bulk
        tasks={applicants}
        label={t('Pick several', '批量选中')}
        explanation={t(
          'Each gets a slot while their store has one, in the order in which they applied.',
          '所选达人按报名先后获得名额，直到该门店名额用完。',
        )}
        describe={applicantOf}
        send={(ids) => api.post('/tasks/pick', { body: { ids } })}
      />
      <Bulk
        tasks={posts}
        label={t('Accept several', '批量验收')}
        explanation={t(
          'This pays each reward from escrow, and cannot be undone.',
          '验收后将从托管款中支付报酬，不可撤销。',
        )}
        describe={({ reward }) => money(reward)}
        send={(ids) => api.post('/tasks/accept', { body: { ids } })}
      />
    </>
  );
}
