import { recordNumber } from '@tandian/kernel';
import {
  CheckField,
  type Dto,
  FormAction,
  money,
  payeeOf,
  RecordNumber,
  Row,
  t,
  toggled,
} from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';
import { isFlagged, SignalList } from '../review/signals';
import { approveLabel } from '../review/verdicts';
import { BulkOutcomes, tallyOf } from './bulk-outcomes';

type Withdrawal = Dto['Withdrawal'];

/** The API's limit on one request. */
const MAX_AT_ONCE = 100;

export interface Selection {
  readonly approvable: readonly Withdrawal[];
  readonly chosen: readonly Withdrawal[];
  readonly choose: (ids: string[]) => void;
}

export function useSelection(listed: readonly Withdrawal[] = []): Selection {
  const [ticked, choose] = useState<string[]>([]);
  const approvable = listed.filter(({ actions }) => actions.includes('approve'));
  return { approvable, chosen: approvable.filter(({ id }) => ticked.includes(id)), choose };
}

const idsOf = (withdrawals: readonly Withdrawal[]): string[] => withdrawals.map(({ id }) => id);

export function Tick({ of, in: selection }: { of: Withdrawal; in: Selection }): ReactNode {
  const { approvable, chosen, choose } = selection;
  if (!approvable.includes(of)) return null;
  return (
    <input
      type="checkbox"
      aria-label={`${recordNumber(of.id)} ${money(of.amount)}`}
      checked={chosen.includes(of)}
      disabled={!chosen.includes(of) && chosen.length >= MAX_AT_ONCE}
      onChange={() => choose(toggled(idsOf(chosen), of.id))}
    />
  );
}

function summaryOf(chosen: readonly Withdrawal[]): string {
  const [first] = chosen;
  if (!first) return '';
  const amount = chosen.reduce((sum, it) => sum + it.amount.amount, 0);
  return tallyOf({ count: chosen.length, total: { ...first.amount, amount } });
}

function Line({ of: { id, accountId, amount, payee, signals } }: { of: Withdrawal }): ReactNode {
  return (
    <div>
      <Row
        title={
          <>
            <AccountLink id={accountId} /> <RecordNumber id={id} />
          </>
        }
        detail={payeeOf(payee)}
      >
        <b>{money(amount)}</b>
      </Row>
      <SignalList of={signals} />
    </div>
  );
}

const whatFollows = t(
  'Those to Alipay are sent at once. Those to a bank wait for a batch.',
  '支付宝提现将立即打款，银行卡提现需再生成打款批次。',
);

export function BulkApproval({ of: { approvable, chosen, choose } }: { of: Selection }): ReactNode {
  const [outcomes, setOutcomes] = useState<Dto['WithdrawalOutcomes']>();
  const plain = approvable.filter((it) => !isFlagged(it)).slice(0, MAX_AT_ONCE);
  const flagged = approvable.filter(isFlagged).length;
  const summary = summaryOf(chosen);

  async function approve(): Promise<void> {
    setOutcomes(await api.post('/withdrawals/approve', { body: { ids: idsOf(chosen) } }));
    choose([]);
  }

  return (
    <>
      <BulkOutcomes
        of={outcomes}
        done={t('Approved', '已通过')}
        onClose={() => setOutcomes(undefined)}
      />
      {approvable.length > 0 && (
        <div className="panel spread">
          <CheckField
            label={t('Select all that are listed', '全选已列出的待审批提现')}
            hint={
              flagged > 0 &&
              t(
                `Those to take a second look at (${flagged}) are left out. Tick each yourself.`,
                `不含 ${flagged} 笔需留意的，请核对后逐笔勾选。`,
              )
            }
            value={plain.length > 0 && plain.every((it) => chosen.includes(it))}
            onChange={(all) => choose(all ? idsOf(plain) : [])}
          />
          <div className="inline">
            <b>{summary}</b>
            <FormAction
              look="primary"
              label={`${approveLabel} (${chosen.length})`}
              disabled={chosen.length === 0}
              explanation={`${summary}\n${whatFollows}`}
              initial={{}}
              submit={approve}
            >
              {() => (
                <div>
                  {chosen.map((it) => (
                    <Line key={it.id} of={it} />
                  ))}
                </div>
              )}
            </FormAction>
          </div>
        </div>
      )}
    </>
  );
}
