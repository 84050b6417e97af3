import {
  dateTime,
  type Dto,
  entryNames,
  Facts,
  money,
  Notice,
  orderNameOf,
  Panel,
  payeeOf,
  RecordNumber,
  roleNames,
  Row,
  signedMoney,
  t,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { holdReasons, standingOfReward } from './plain-words';

type Overview = Dto['MoneyOverview'];

function Rewards({ of }: { of: Overview['rewards'] }): ReactNode {
  if (of.length === 0) return null;
  return (
    <Panel title={t('Rewards not yet paid', '尚未到账的报酬')}>
      {of.map((reward) => (
        <Row
          key={reward.taskId}
          to={`/tasks/${reward.taskId}`}
          title={
            <>
              {orderNameOf(reward)} <RecordNumber id={reward.taskId} />
            </>
          }
          detail={standingOfReward(reward)}
        >
          <b>{money(reward.amount)}</b>
        </Row>
      ))}
    </Panel>
  );
}

function Escrows({ of }: { of: Overview['escrows'] }): ReactNode {
  if (of.length === 0) return null;
  return (
    <Panel title={t('In escrow for orders', '订单托管款')}>
      <p className="explanation">
        {t(
          'It pays for each task that is completed. What is not used goes back to the balance once the order has closed.',
          '每完成一个任务支付一份，未用完的部分在订单关闭后退回余额。',
        )}
      </p>
      {of.map((escrow) => (
        <Row
          key={escrow.orderId}
          to={`/orders/${escrow.orderId}`}
          title={
            <>
              {orderNameOf(escrow)} <RecordNumber id={escrow.orderId} />
            </>
          }
        >
          <b>{money(escrow.amount)}</b>
        </Row>
      ))}
    </Panel>
  );
}

function WaitingVouchers({ of }: { of: Overview['vouchers'] }): ReactNode {
  if (of.length === 0) return null;
  return (
    <Panel title={t('Entered by finance, and not yet booked', '财务已录入，尚未入账')}>
      {of.map(({ id, kind, direction, amount, createdAt }) => (
        <Row
          key={id}
          title={entryNames[kind === 'write_off' ? 'debt_write_off' : kind]}
          detail={t(
            `Entered on ${dateTime(createdAt)}. It counts once a second person has approved it.`,
            `${dateTime(createdAt)} 录入，第二人复核后生效。`,
          )}
        >
          <b>
            {signedMoney(direction === 'debit' ? { ...amount, amount: -amount.amount } : amount)}
          </b>
        </Row>
      ))}
    </Panel>
  );
}

/** Leaves out the figures of a role that the account does not have, unless there is money in them. */
export function MoneyNow({
  of: overview,
  roles,
}: {
  of: Overview;
  roles: Dto['Account']['roles'];
}): ReactNode {
  const { balances, inEscrow, pending, beingWithdrawn, owed, heldBy, payee } = overview;
  const ofRole = (role: (typeof roles)[number], sum: Dto['Money']): string | false =>
    (roles.includes(role) || sum.amount > 0) && money(sum);
  return (
    <>
      {heldBy && (
        <Notice title={t('No withdrawal is paid for now', '提现暂停打款')}>
          {holdReasons[heldBy]}
        </Notice>
      )}
      <Panel>
        <Facts
          look="figures"
          of={[
            ...balances.map(
              ({ role, available }) =>
                [
                  t(`${roleNames[role]} balance`, `${roleNames[role]}可用余额`),
                  ofRole(role, available),
                ] as const,
            ),
            [t('In escrow', '订单托管中'), ofRole('merchant', inEscrow)],
            [t('Approved, not yet paid', '待到账报酬'), ofRole('influencer', pending)],
            [t('Being withdrawn', '提现中'), money(beingWithdrawn)],
            [t('Owed', '欠款'), money(owed)],
          ]}
        />
        {payee && <Row title={t('Withdrawals go to', '收款账户')} detail={payeeOf(payee)} />}
      </Panel>
      <Rewards of={overview.rewards} />
      <Escrows of={overview.escrows} />
      <WaitingVouchers of={overview.vouchers} />
    </>
  );
}
