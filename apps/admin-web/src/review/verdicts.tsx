import {
  Action,
  type Bind,
  ChoiceField,
  entriesOf,
  FormAction,
  reasonNames,
  type ReasonOf,
  t,
  TextField,
  type Trigger,
  useHotkeys,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import { type Subject, templates } from './reasons';

/** Given on the workbench, where decisions have keys and lead to the next item. */
export type OnDecided = (() => unknown) | undefined;

export const keyed = (hotkey: string, onDecided: OnDecided): Pick<Trigger, 'hotkey' | 'onDone'> =>
  onDecided ? { hotkey, onDone: onDecided } : {};

interface Grounds {
  readonly reason: ReasonOf;
  readonly note: string;
}

const reasonsOf = (subject: Subject): [ReasonOf, string][] =>
  entriesOf<ReasonOf, string>(templates[subject]);

function GroundsFields({ subject, field }: { subject: Subject; field: Bind<Grounds> }): ReactNode {
  const reasons = reasonsOf(subject);
  const [reason, note] = [field('reason'), field('note')];
  function choose(chosen: ReasonOf): void {
    reason.onChange(chosen);
    const isUntouched = reasons.some(([, template]) => template === note.value);
    if (isUntouched) note.onChange(new Map(reasons).get(chosen) ?? '');
  }
  useHotkeys(
    Object.fromEntries(reasons.map(([it], index) => [index + 1, () => choose(it)])),
    'dialog',
  );
  return (
    <>
      <div className="reasons">
        <ChoiceField
          {...reason}
          onChange={choose}
          label={t('Reason', '原因')}
          options={Object.fromEntries(
            reasons.map(([it], index) => [it, `${index + 1}. ${reasonNames[it]}`]),
          )}
        />
      </div>
      <TextField
        {...note}
        label={t('Note to them', '给对方的说明')}
        hint={t(
          'A number key chooses the reason, and Ctrl+Enter confirms.',
          '数字键选择原因，Ctrl+Enter 确定。',
        )}
        rows={3}
      />
    </>
  );
}

interface RefusalProps extends Trigger {
  readonly explanation?: string;
  readonly subject: Subject;
  /** Typed by the one reason that every subject has. `templates` keeps each to its own. */
  readonly send: (body: { reason: 'other'; note: string }) => unknown;
}

export function Refuse({ subject, send, ...trigger }: RefusalProps): ReactNode {
  const [reason, note] = reasonsOf(subject)[0] ?? ['other', ''];
  return (
    <FormAction<Grounds>
      {...trigger}
      initial={{ reason, note }}
      submit={(it) => send({ ...it, reason: it.reason as 'other' })}
    >
      {(field) => <GroundsFields subject={subject} field={field} />}
    </FormAction>
  );
}

export const approveLabel = t('Approve', '通过');
export const rejectLabel = t('Reject', '驳回');

export const verdicts = (
  subject: Subject,
  id: string,
  onDecided: OnDecided,
  isApprovalFirst = true,
): Record<string, ReactNode> => ({
  reject: (
    <Refuse
      look="danger"
      label={rejectLabel}
      done={t('Rejected', '已驳回')}
      subject={subject}
      send={(body) => api.post(`/${subject}/{id}/reject`, { id, body })}
      {...keyed('r', onDecided)}
    />
  ),
  approve: (
    <Action
      look={isApprovalFirst ? 'primary' : undefined}
      label={approveLabel}
      done={t('Approved', '已通过')}
      run={() => api.post(`/${subject}/{id}/approve`, { id })}
      {...keyed('a', onDecided)}
    />
  ),
});
