import { recordNumber } from '@tandian/kernel';
import { Button, type Dto, money, Notice, t } from '@tandian/ui';
import type { ReactNode } from 'react';

type Outcomes = Dto['WithdrawalOutcomes'];

export const tallyOf = ({ count, total }: Outcomes['done']): string =>
  t(`${count} for ${money(total)}`, `${count} 笔，共 ${money(total)}`);

const awaiting = t('Waiting for a second person', '等待第二人复核');
const leftAsItWas = t('Not changed', '未处理');

interface BulkOutcomesProps {
  readonly of: Outcomes | undefined;
  /** What became of those for which it worked. */
  readonly done: string;
  readonly onClose: () => void;
}

/** Says what happened to each line, beginning with those that still need somebody. */
export function BulkOutcomes({ of, done, onClose }: BulkOutcomesProps): ReactNode {
  if (!of) return null;
  const groups = [
    { outcome: 'refused', name: leftAsItWas, tally: of.refused },
    { outcome: 'awaits_second_person', name: awaiting, tally: of.awaitingSecondPerson },
    { outcome: 'done', name: done, tally: of.done },
  ].filter(({ tally }) => tally.count > 0);
  return (
    <Notice tone={of.done.count === of.lines.length ? 'good' : 'waiting'}>
      {groups.map(({ outcome, name, tally }) => (
        <details key={outcome} open={outcome !== 'done'}>
          <summary>
            <b>{t(`${name}: ${tallyOf(tally)}`, `${name}：${tallyOf(tally)}`)}</b>
          </summary>
          <ul className="outcomes">
            {of.lines
              .filter((line) => line.outcome === outcome)
              .map(({ id, amount, detail }) => (
                <li key={id}>
                  {[recordNumber(id), amount && money(amount), detail].filter(Boolean).join(' · ')}
                </li>
              ))}
          </ul>
        </details>
      ))}
      <Button onClick={onClose}>{t('Got it', '知道了')}</Button>
    </Notice>
  );
}
