import { recordNumber } from '@tandian/kernel';
import type { ReactNode } from 'react';
import { useFilters } from '../address';
import { customerApi, type Dto } from '../api/audiences';
import { currentBusiness } from '../api/business';
import { audience } from '../api/token';
import { Facts, Notice, Panel, Row } from '../elements/layout';
import { Loaded, Rows } from '../elements/loaded';
import { SearchBox } from '../elements/search-box';
import { money, signedMoney } from '../format/money';
import { dateTime } from '../format/time';
import { Action, Actions, Downloads } from '../forms/action';
import { TextField } from '../forms/fields';
import { t } from '../language';
import { payoutRemark } from '../records/payout';
import { payeeOf, statementOf } from '../records/standing';
import { expectedTimeOf, orderNameOf } from '../records/wallet-words';
import { entryNames } from '../words/names';
import { Status } from '../words/status';
import { ChangePayee, GiveUp, Withdraw } from './withdraw';

/** Its children are more things to do with the balance. */
export function Balance({ children }: { children?: ReactNode }): ReactNode {
  const isOwn = currentBusiness() === null;
  const held =
    audience === 'merchant'
      ? t('In escrow or being withdrawn', '托管及提现中')
      : t('Being withdrawn', '提现中');
  return (
    <Loaded from={customerApi.useOne('/wallet', {}, { pollSeconds: 15 })}>
      {(wallet) => (
        <>
          {wallet.owed.amount > 0 && (
            <Notice title={t(`You owe ${money(wallet.owed)}`, `你有 ${money(wallet.owed)} 欠款`)}>
              {t(
                'A payment of this account, or of an earlier one with your phone or profile, was taken back after the money had been used. Whatever reaches your wallet repays this first, and no withdrawal is paid until then. If this is a mistake, contact support.',
                '本账号或此前使用同一手机号、主页的账号，有一笔付款在使用后被撤回。此后到账的款项将优先用于还款，还清前提现暂停打款。如有疑问，请联系平台。',
              )}
            </Notice>
          )}
          <Panel>
            <div className="spread balance">
              <Facts
                look="figures"
                of={[
                  [t('Available', '可用余额'), money(wallet.available)],
                  [
                    t('Approved, not yet paid', '待到账报酬'),
                    audience === 'influencer' && money(wallet.pending),
                  ],
                  [held, money(wallet.held)],
                ]}
              />
              {isOwn && (
                <div className="inline">
                  {children}
                  <Withdraw wallet={wallet} />
                  <GiveUp wallet={wallet} />
                </div>
              )}
            </div>
            {wallet.pending.amount > 0 && (
              <small>
                {t(
                  'An approved reward reaches your balance when the merchant accepts, or by itself when their time to dispute it ends.',
                  '内容通过审核后，报酬在商家验收时到账；如无争议，验收期满也会自动到账。',
                )}
              </small>
            )}
            {wallet.payee && (
              <Row title={t('Payee', '收款账户')} detail={payeeOf(wallet.payee)}>
                {isOwn && <ChangePayee />}
              </Row>
            )}
          </Panel>
        </>
      )}
    </Loaded>
  );
}

const saveStatement = (month: string | undefined) => (format: 'csv' | 'xlsx') =>
  customerApi.download('/exports/statement', { query: { month, format } });

function recordOf({
  kind,
  taskId,
  orderId,
  sourceId,
}: Pick<Dto['Entry'], 'kind' | 'taskId' | 'orderId' | 'sourceId'>): string | undefined {
  if (audience !== 'merchant')
    return taskId ? `/tasks/${taskId}` : orderId ? `/offers/${orderId}` : undefined;
  if (kind === 'top_up' || kind === 'bank_transfer') return `/receipts/top-ups/${sourceId}`;
  return orderId ? `/orders/${orderId}` : undefined;
}

function Entries(): ReactNode {
  const [{ month }, filter] = useFilters<{ month: string }>();
  return (
    <Panel>
      <div className="spread">
        <TextField
          label={t('Month', '月份')}
          type="month"
          value={month ?? ''}
          onChange={(month) => filter({ month })}
        />
        <div className="inline">
          <Downloads save={saveStatement(month)} />
        </div>
      </div>
      <Rows
        from={customerApi.useList('/wallet/entries', { query: { month } })}
        empty={t('No money has moved.', '暂无收支记录。')}
      >
        {({ kind, postedAt, amount, balance, ...order }) => (
          <Row
            to={recordOf({ kind, ...order })}
            title={
              kind === 'slot_refund' && order.taskId
                ? t('Difference to the highest tier', '分档差额退回')
                : entryNames[kind]
            }
            detail={[
              orderNameOf(order),
              `${dateTime(postedAt)}${balance ? ` · ${t('balance', '余额')} ${money(balance)}` : ''}`,
            ]
              .filter(Boolean)
              .join('\n')}
          >
            <b className={amount.amount > 0 ? 'gain' : ''}>{signedMoney(amount)}</b>
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

function Withdrawals(): ReactNode {
  const [{ q }] = useFilters<{ q: string }>();
  return (
    <Panel>
      <SearchBox hint={t('Search by payee or bank', '搜索收款人或银行')} />
      <Rows
        from={customerApi.useList('/withdrawals', { query: { q } })}
        empty={
          q
            ? t('No withdrawal matches.', '没有符合条件的提现记录。')
            : t('No withdrawals yet.', '暂无提现记录。')
        }
      >
        {(withdrawal) => (
          <Row
            title={<b>{money(withdrawal.amount)}</b>}
            detail={[
              payeeOf(withdrawal.payee),
              `${dateTime(withdrawal.createdAt)} · ${t('No.', '编号')} ${recordNumber(withdrawal.id)}`,
              payoutRemark(withdrawal),
              expectedTimeOf(withdrawal),
            ]
              .filter(Boolean)
              .join('\n')}
          >
            <Status is={withdrawal.status} />
            <Actions
              of={withdrawal}
              offer={{
                cancel: (
                  <Action
                    label={t('Take back', '撤回')}
                    done={t('The money is back in your balance', '款项已退回余额')}
                    run={() => customerApi.post('/withdrawals/{id}/cancel', { id: withdrawal.id })}
                  />
                ),
              }}
            />
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

function Statements(): ReactNode {
  return (
    <Panel>
      <Rows
        from={customerApi.useList('/wallet/statements')}
        empty={t(
          'The first statement is written the night after money moves.',
          '有收支后，次日生成账单。',
        )}
      >
        {(statement) => (
          <Row title={<b>{statement.month}</b>} detail={statementOf(statement)}>
            <Downloads save={saveStatement(statement.month)} />
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

export const walletTabs = {
  entries: [t('Entries', '收支明细'), <Entries />],
  withdrawals: [t('Withdrawals', '提现记录'), <Withdrawals />],
  statements: [t('Statements', '月账单'), <Statements />],
} as const;
