import {
  Actions,
  dateTime,
  type Dto,
  money,
  NotedAction,
  Status,
  statusNames,
  t,
  useFilters,
} from '@tandian/ui';
import {
  actionsTitle,
  createdTitle,
  ListTable,
  StatusFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';
import { Adjust } from './account-wallet';
import { IncidentDetail } from './incident-detail';
import { channelName } from './ledger-account-name';
import { StopPayout } from './withdrawals';

type Incident = Dto['Incident'];

const kinds: Record<Incident['kind'], [name: string, whatToDo?: string]> = {
  bad_signature: [t('Bad signature', '签名无效')],
  unknown_top_up: [t('Unknown top-up', '未知充值')],
  mismatch: [
    t('Mismatch', '金额不符'),
    t(
      'Compare with the provider’s records, and correct the balance by an adjustment.',
      '请与支付渠道的记录核对，并通过调账更正余额。',
    ),
  ],
  refund: [t('Refund', '退款')],
  chargeback: [t('Chargeback', '拒付')],
  chargeback_won: [
    t('Chargeback won', '拒付申诉成功'),
    t(
      'The merchant is still without the money. Give it back once: here, or by an adjustment.',
      '款项尚未退还商家。请在此退还或通过调账退还，二选一。',
    ),
  ],
  checkout_refused: [
    t('Checkout refused', '无法发起支付'),
    t(
      'Merchants cannot pay this way until the provider’s account or key is put right.',
      '在支付渠道的账户或密钥恢复正常前，商家无法用该方式充值。',
    ),
  ],
  unrecovered_loss: [
    t('Loss never claimed', '损失未追偿'),
    t(
      'Make it the merchant’s debt, unless it has been recovered some other way.',
      '如尚未通过其他方式追回，请转为商家的欠款。',
    ),
  ],
  unreachable_money: [
    t('Money in a deleted account', '已注销账号有余额'),
    t(
      'Refund the top-up at its provider. Or pay the person another way, and book it out.',
      '请在支付渠道原路退款；或以其他方式退还本人后转出销账。',
    ),
  ],
  payout_unclear: [
    t('Payout unclear', '打款结果不明'),
    t(
      'It is still being tried. Put right what Alipay names, or stop it.',
      '系统仍在重试。请按支付宝的答复排除问题，或中止打款。',
    ),
  ],
  paid_after_return: [
    t('Paid after it was returned', '退回后又已到账'),
    t(
      'They have the money twice. Take it off their balance by an adjustment.',
      '对方重复收到了款项，请通过调账扣回。',
    ),
  ],
  not_in_books: [
    t('On the statement, not in the books', '渠道有账，平台未入账'),
    t(
      'Look it up at the provider. If it is a merchant’s money and is still not booked, correct the balance by an adjustment.',
      '请在支付渠道查询该笔款项；如属商家的款项且仍未入账，请通过调账更正余额。',
    ),
  ],
  not_on_statement: [
    t('In the books, not on the statement', '平台已入账，渠道无记录'),
    t(
      'Look it up at the provider. If the money never moved, correct the balance by an adjustment.',
      '请在支付渠道查询该笔款项；如确未发生，请通过调账更正余额。',
    ),
  ],
  amount_differs: [
    t('The statement has another amount', '与渠道账单金额不符'),
    t(
      'Look it up at the provider, and correct the balance by an adjustment.',
      '请在支付渠道核实金额，并通过调账更正余额。',
    ),
  ],
  more_differences: [
    t('More differences', '还有更多差异'),
    t(
      'Look for a common cause. Fetching the statement again raises the next ones.',
      '请先排查共同原因。重新获取该账单后，将继续生成其余异常。',
    ),
  ],
  fee_not_booked: [
    t('Fee in another currency', '外币手续费未入账'),
    t('Enter it in the company’s own accounts.', '请在公司的财务账中另行记录。'),
  ],
  statement_unavailable: [
    t('Statement unavailable', '无法获取渠道账单'),
    t(
      'It is still being tried. Until it is read, that day is unchecked and its fees are not booked.',
      '系统仍在重试。取得账单前，该日账目未经核对，手续费也未入账。',
    ),
  ],
};

function Remedies(incident: Incident): ReactNode {
  const { id, kind, status, accountId, role, amount, withdrawalId } = incident;
  const isOpen = status === 'open';
  return (
    <div className="inline">
      {isOpen && kind === 'payout_unclear' && withdrawalId && <StopPayout id={withdrawalId} />}
      {isOpen && kind === 'unreachable_money' && accountId && role && amount && (
        <Adjust id={accountId} role={role} takeOff={amount} />
      )}
      <Actions
        of={incident}
        offer={{
          book: (
            <NotedAction
              look="primary"
              label={
                kind === 'chargeback_won'
                  ? t('Give it back', '退还商家')
                  : t('Make it a debt', '转为欠款')
              }
              explanation={amount ? money(amount) : undefined}
              run={(body) => api.post('/incidents/{id}/book', { id, body })}
            />
          ),
          resolve: (
            <NotedAction
              label={t('Resolve', '处理')}
              run={(body) => api.post('/incidents/{id}/resolve', { id, body })}
            />
          ),
        }}
      />
    </div>
  );
}

export function Incidents(): ReactNode {
  const [{ status }] = useFilters<Incident>();
  return (
    <ListTable
      from={api.useList('/incidents', { query: { status } })}
      filters={<StatusFilter options={statusNames(['open', 'resolved'], 'finance')} />}
      empty={t('No incidents.', '暂无异常。')}
      columns={[
        [
          t('Kind', '类型'),
          ({ kind, provider }) => (
            <>
              {kinds[kind][0]}
              {provider !== 'platform' && <small>{channelName(provider)}</small>}
            </>
          ),
        ],
        [t('Account', '账号'), ({ accountId }) => accountId && <AccountLink id={accountId} />],
        [t('Amount', '金额'), ({ amount }) => amount && money(amount), 'right'],
        [
          t('Details', '详情'),
          (it) => (
            <>
              {it.status === 'open' ? kinds[it.kind][1] : it.note}
              <IncidentDetail of={it} />
            </>
          ),
        ],
        [statusTitle, ({ status }) => <Status is={status} of="finance" />],
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
        [actionsTitle, (incident) => <Remedies {...incident} />],
      ]}
    />
  );
}
