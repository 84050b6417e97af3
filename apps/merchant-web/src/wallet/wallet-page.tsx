import {
  Actions,
  ConfirmedAction,
  dateTime,
  type Dto,
  money,
  OutsideLink,
  Panel,
  platform,
  Row,
  Rows,
  Status,
  t,
} from '@tandian/ui';
import { Balance, walletTabs } from '@tandian/ui/customer';
import { Page, PageTabs } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { useActing } from '../team/acting';
import { Invoices } from './invoices';
import { providerName, TopUp } from './top-up';

const detailOf = ({ provider, createdAt, refunded, chargedBack }: Dto['TopUp']): string =>
  [
    `${providerName(provider)} · ${dateTime(createdAt)}`,
    refunded.amount > 0 && t(`${money(refunded)} refunded`, `已退款 ${money(refunded)}`),
    chargedBack.amount > 0 &&
      t(`${money(chargedBack)} charged back`, `已拒付 ${money(chargedBack)}`),
  ]
    .filter(Boolean)
    .join('\n');

function PlayChargeback({ id, status, amount, refunded, chargedBack }: Dto['TopUp']): ReactNode {
  const isLeft = status === 'paid' && refunded.amount + chargedBack.amount < amount.amount;
  if (useActing().role !== 'owner' || platform().mode !== 'sandbox' || !isLeft) return null;
  return (
    <ConfirmedAction
      look="quiet"
      label={t('Play a chargeback', '模拟拒付')}
      explanation={t(
        'Sandbox only: the payer’s bank takes this payment back. What the balance does not cover becomes a debt.',
        '仅限沙箱：模拟付款银行撤回这笔充值，余额不足的部分将成为欠款。',
      )}
      run={() => api.post('/sandbox/top-ups/{id}/charge-back', { id, body: {} })}
    />
  );
}

function TopUps(): ReactNode {
  return (
    <Panel>
      <Rows from={api.useList('/top-ups')} empty={t('No top-ups yet.', '暂无充值记录。')}>
        {(topUp) => (
          <Row title={<b>{money(topUp.amount)}</b>} detail={detailOf(topUp)}>
            <Status is={topUp.status} />
            <Actions
              of={topUp}
              offer={{ pay: <OutsideLink to={topUp.payUrl}>{t('Pay', '去支付')}</OutsideLink> }}
            />
            {topUp.paidAt && (
              <Link to={`/receipts/top-ups/${topUp.id}`}>{t('Receipt', '收据')}</Link>
            )}
            <PlayChargeback {...topUp} />
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

export function WalletPage(): ReactNode {
  const { role } = useActing();
  return (
    <Page title={t('Wallet', '钱包')}>
      <Balance>
        <TopUp />
      </Balance>
      {role === 'manager' ? (
        <small>
          {t(
            'The owner and the accountants see the entries. Only the owner can top up.',
            '收支明细仅店主和会计可见，充值请联系店主。',
          )}
        </small>
      ) : (
        <PageTabs
          tabs={{
            ...walletTabs,
            'top-ups': [t('Top-ups', '充值记录'), <TopUps />],
            invoices: [t('Invoices', '发票'), <Invoices />],
          }}
        />
      )}
    </Page>
  );
}
