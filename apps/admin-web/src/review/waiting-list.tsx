import { recordNumber } from '@tandian/kernel';
import {
  type Bound,
  CheckField,
  ConfirmedAction,
  type Dto,
  duration,
  type Listing,
  maskedPhoneText,
  Notice,
  Panel,
  Rows,
  t,
  Tag,
  toast,
  toggled,
  useMe,
} from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { api } from '../api';
import type { Subject } from './reasons';
import { isFlagged } from './signals';
import { approveLabel, Refuse, rejectLabel } from './verdicts';

type Item = Dto['ReviewQueueItem'];

/** The tasks of one order share a title, and so do the orders of a chain. */
const detailOf = ({ id, detail }: Item): string =>
  [maskedPhoneText(detail), recordNumber(id)].filter(Boolean).join(' · ');
const labelOf = (item: Item): string => `${maskedPhoneText(item.title)} · ${detailOf(item)}`;

interface BulkProps {
  readonly subject: Subject;
  readonly items: Item[];
  readonly onDecided: (ids: string[]) => unknown;
}

function BulkVerdicts({ subject, items, onDecided }: BulkProps): ReactNode {
  const [failures, setFailures] = useState<string[]>([]);
  const ids = items.map(({ id }) => id);
  const disabled = ids.length === 0;

  async function report(outcomes: Dto['DecisionOutcome'][]): Promise<void> {
    const decided = outcomes.filter(({ code }) => !code).map(({ id }) => id);
    const labels = new Map(items.map((item) => [item.id, labelOf(item)]));
    setFailures(
      outcomes.filter(({ code }) => code).map((it) => `${labels.get(it.id)}: ${it.detail}`),
    );
    toast(
      t(
        `Decided: ${decided.length} of ${ids.length}`,
        `已处理 ${decided.length} / ${ids.length} 条`,
      ),
    );
    await onDecided(decided);
  }

  return (
    <>
      <div className="inline">
        <ConfirmedAction
          label={`${approveLabel} (${ids.length})`}
          disabled={disabled}
          explanation={items.map(labelOf).join('\n')}
          run={() => api.post(`/${subject}/approve`, { body: { ids } }).then(report)}
        />
        <Refuse
          label={`${rejectLabel} (${ids.length})`}
          disabled={disabled}
          subject={subject}
          send={(body) => api.post(`/${subject}/reject`, { body: { ...body, ids } }).then(report)}
        />
      </div>
      {failures.length > 0 && <Notice tone="bad">{failures.join('\n')}</Notice>}
    </>
  );
}

interface WaitingListProps {
  readonly list: Listing<Item>;
  readonly currentId: string | undefined;
  readonly onlyFlagged: Bound<boolean>;
  readonly onOpen: (id: string) => void;
  /** Where the queue allows decisions in bulk. */
  readonly bulk: Omit<BulkProps, 'items'> | undefined;
}

export function WaitingList({
  list,
  currentId,
  onlyFlagged,
  onOpen,
  bulk,
}: WaitingListProps): ReactNode {
  const me = useMe();
  const [ticked, setTicked] = useState<string[]>([]);
  const free = (list.data ?? []).filter(({ actions }) => actions.includes('take'));
  const plain = free.filter((item) => !isFlagged(item));
  const chosen = free.filter(({ id }) => ticked.includes(id));
  return (
    <Panel>
      <CheckField
        {...onlyFlagged}
        label={t('Only those to take a second look at', '只看需留意的')}
      />
      {bulk && free.length > 0 && (
        <div className="bulk">
          {plain.length > 0 && (
            <CheckField
              label={t('Select all', '全选')}
              hint={
                plain.length < free.length &&
                t('Those marked are left out.', '不含标有“需留意”的。')
              }
              value={plain.length > 0 && plain.every((item) => chosen.includes(item))}
              onChange={(all) => setTicked(all ? plain.map(({ id }) => id) : [])}
            />
          )}
          <BulkVerdicts {...bulk} items={chosen} />
        </div>
      )}
      <Rows
        from={list}
        empty={
          onlyFlagged.value
            ? t('None is marked.', '没有需留意的。')
            : t('Nothing is waiting.', '队列已清空。')
        }
      >
        {(item) => (
          <div className="waiting-item">
            {bulk && (
              <input
                type="checkbox"
                aria-label={labelOf(item)}
                disabled={!free.includes(item)}
                checked={chosen.includes(item)}
                onChange={() => setTicked(toggled(ticked, item.id))}
              />
            )}
            <button aria-current={item.id === currentId} onClick={() => onOpen(item.id)}>
              {maskedPhoneText(item.title)}
              <small>{detailOf(item)}</small>
              <small>
                {isFlagged(item) && <Tag tone="waiting">{t('Second look', '需留意')}</Tag>}{' '}
                {item.forAColleague && <Tag>{t('For a colleague', '须同事处理')}</Tag>}{' '}
                {duration(item.waitSeconds)}
                {item.takenBy &&
                  item.takenBy.id !== me.id &&
                  t(
                    ` · with ${item.takenBy.name ?? 'a colleague'}`,
                    ` · ${item.takenBy.name ?? '同事'}处理中`,
                  )}
              </small>
            </button>
          </div>
        )}
      </Rows>
    </Panel>
  );
}
