import type { ReactNode } from 'react';
import { customerApi } from '../api/audiences';
import { ConfirmedAction, FormAction, type Trigger } from '../forms/action';
import { ChoiceField, TextField } from '../forms/fields';
import { ImagesField } from '../forms/images-field';
import { t } from '../language';

interface EvidenceProps extends Trigger {
  readonly explanation?: string;
  readonly textLabel?: string;
  readonly send: (body: { text: string; imageIds: string[] }) => unknown;
}

/** Asks for words and pictures that staff will judge. */
export function EvidenceAction({ send, textLabel, ...props }: EvidenceProps): ReactNode {
  return (
    <FormAction
      done={t('Sent to our staff', '已提交平台')}
      {...props}
      keepAs={props.label}
      initial={{ text: '', imageIds: [] as string[] }}
      submit={send}
    >
      {(field) => (
        <>
          <TextField
            {...field('text')}
            required
            label={textLabel ?? t('What happened', '情况说明')}
            rows={4}
          />
          <ImagesField {...field('imageIds')} label={t('Pictures', '图片')} purpose="evidence" />
        </>
      )}
    </FormAction>
  );
}

function Concede({ id, outcome }: { id: string; outcome: string }): ReactNode {
  return (
    <ConfirmedAction
      label={t('Concede', '放弃争议')}
      explanation={outcome + t(' This cannot be undone.', '此操作不可撤销。')}
      done={t('The dispute is over', '争议已结束')}
      run={() => customerApi.post('/tasks/{id}/concede', { id })}
    />
  );
}

const stars = { 1: '1 ★', 2: '2 ★', 3: '3 ★', 4: '4 ★', 5: '5 ★' };

/** What either side of a task can do. */
export const sideActions = (id: string): Record<string, ReactNode> => ({
  give_evidence: (
    <EvidenceAction
      look="primary"
      label={t('Add a statement', '补充陈述')}
      send={(body) => customerApi.post('/tasks/{id}/give-evidence', { id, body })}
    />
  ),
  concede_completed: (
    <Concede
      id={id}
      outcome={t(
        'The task is completed, and the influencer is paid.',
        '任务将完成，报酬支付给达人。',
      )}
    />
  ),
  concede_failed: (
    <Concede
      id={id}
      outcome={t(
        'The task fails, you are not paid, and you lose credit.',
        '任务将判为未通过，没有报酬，并扣除信用分。',
      )}
    />
  ),
  rate: (
    <FormAction
      look="primary"
      label={t('Rate', '评价')}
      done={t('Thank you for rating', '感谢评价')}
      initial={{ stars: '5', comment: '' }}
      submit={({ stars, comment }) =>
        customerApi.post('/tasks/{id}/rate', { id, body: { stars: Number(stars), comment } })
      }
    >
      {(field) => (
        <>
          <ChoiceField {...field('stars')} label={t('Stars', '评分')} options={stars} />
          <TextField {...field('comment')} label={t('Comment', '评语')} rows={3} />
        </>
      )}
    </FormAction>
  ),
});
