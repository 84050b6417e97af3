import {
  Actions,
  ConfirmedAction,
  dateTime,
  type Dto,
  money,
  OutsideLink,
  platform,
  Status,
  t,
} from '@tandian/ui';
import { Balance, walletTabs } from '@tandian/ui/customer';
import {
  actionsTitle,
  createdTitle,
  ListTable,
  Page,
  PageTabs,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { providerName, TopUp } from './top-up';

function TakenBack({ refunded, chargedBack }: Dto['TopUp']): ReactNode {
  return (
    <>
      {refunded.amount > 0 && (
        <small>{t(`${money(refunded)} refunded`, `已退款 ${money(refunded)}`)}</small>
      )}
      {chargedBack.amount > 0 && (
        <small>{t(`${money(chargedBack)} charged back`, `已拒付 ${money(chargedBack)}`)}</small>
      )}
    </>
  );
}

function PlayChargeback({ id, status, amount, refunded, chargedBack }: Dto['TopUp']): ReactNode {
  const isLeft = status === 'paid' && refunded.amount + chargedBack.amount < amount.amount;
  if (platform().mode !== 'sandbox' || !isLeft) return null;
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
    <ListTable
      from={api.useList('/top-ups')}
      empty={t('No top-ups yet.', '暂无充值记录。')}
      columns={[
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
        [
          t('Amount', '金额'),
          (topUp) => (
            <>
              {money(topUp.amount)}
              <TakenBack {...topUp} />
            </>
          ),
          'right',
        ],
        [t('Paid with', '支付方式'), ({ provider }) => providerName(provider)],
        [statusTitle, ({ status }) => <Status is={status} />],
        [
          actionsTitle,
          (topUp) => (
            <>
              <Actions
                of={topUp}
                offer={{ pay: <OutsideLink to={topUp.payUrl}>{t('Pay', '去支付')}</OutsideLink> }}
              />
              <PlayChargeback {...topUp} />
            </>
          ),
        ],
      ]}
    />
  );
}

export function WalletPage(): ReactNode {
  return (
    <Page title={t('Wallet', '钱包')}>
      <Balance>
        <TopUp />
      </Balance>
      <PageTabs tabs={{ ...walletTabs, 'top-ups': [t('Top-ups', '充值记录'), <TopUps />] }} />
    </Page>
  );
}
