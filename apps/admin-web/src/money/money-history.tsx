import {
  dateTime,
  type Dto,
  entryNames,
  money,
  orderNameOf,
  Panel,
  payeeOf,
  RecordNumber,
  roleNames,
  Row,
  Rows,
  signedMoney,
  Status,
  t,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { For } from '../duties';
import { standingOfTopUp, standingOfWithdrawal } from './plain-words';

const query = { limit: 10 };

function SumAndNumber({ of }: { of: { id: string; amount: Dto['Money'] } }): ReactNode {
  return (
    <>
      <b>{money(of.amount)}</b> <RecordNumber id={of.id} />
    </>
  );
}

export function WithdrawalsOf({ id }: { id: string }): ReactNode {
  return (
    <Panel
      title={t('Withdrawals', '提现')}
      extra={
        <For duty="finance">
          <Link to={`/payments?accountId=${id}`}>{t('Open in Payments', '前往处理')}</Link>
        </For>
      }
    >
      <Rows
        from={api.useList('/accounts/{id}/money/withdrawals', { id, query })}
        empty={t('They have asked for no withdrawal.', '没有申请过提现。')}
      >
        {(it) => (
          <Row
            title={<SumAndNumber of={it} />}
            detail={`${standingOfWithdrawal(it)}\n${dateTime(it.createdAt)} · ${payeeOf(it.payee)}`}
          >
            <Status is={it.status} />
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

export function TopUpsOf({ id }: { id: string }): ReactNode {
  return (
    <Panel title={t('Top-ups', '充值')}>
      <Rows
        from={api.useList('/accounts/{id}/money/top-ups', { id, query })}
        empty={t('They have started no top-up.', '没有发起过充值。')}
      >
        {(it) => (
          <Row title={<SumAndNumber of={it} />} detail={standingOfTopUp(it)}>
            <Status is={it.status} />
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

export function EntriesOf({
  id,
  role,
}: {
  id: string;
  role: 'merchant' | 'influencer';
}): ReactNode {
  return (
    <Panel title={t(`${roleNames[role]} wallet: in and out`, `${roleNames[role]}钱包收支`)}>
      <Rows
        from={api.useList('/accounts/{id}/money/entries', { id, query: { ...query, role } })}
        empty={t('No money has moved.', '暂无收支记录。')}
      >
        {(entry) => (
          <Row
            title={entryNames[entry.kind]}
            detail={[orderNameOf(entry), dateTime(entry.postedAt)].filter(Boolean).join('\n')}
          >
            <b className={entry.amount.amount > 0 ? 'gain' : ''}>{signedMoney(entry.amount)}</b>
          </Row>
        )}
      </Rows>
    </Panel>
  );
}
