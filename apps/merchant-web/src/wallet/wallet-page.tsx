import { Actions, dateTime, money, OutsideLink, Status, t } from '@tandian/ui';
import { Balance, walletTabs } from '@tandian/ui/customer';
import {
  actionsTitle,
  createdTitle,
  ListTable,
  Page,
  PageTabs,
  statusTitle,
} from '@tandian/ui/desk';
import type { ReactNode } from 'react';
import { api } from '../api';
import { providerName, TopUp } from './top-up';

function TopUps(): ReactNode {
  return (
    <ListTable
      from={api.useList('/top-ups')}
      empty={t('No top-ups yet.', '暂无充值记录。')}
      columns={[
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
        [t('Amount', '金额'), ({ amount }) => money(amount), 'right'],
        [t('Paid with', '支付方式'), ({ provider }) => providerName(provider)],
        [statusTitle, ({ status }) => <Status is={status} />],
        [
          actionsTitle,
          (topUp) => (
            <Actions
              of={topUp}
              offer={{ pay: <OutsideLink to={topUp.payUrl}>{t('Pay', '去支付')}</OutsideLink> }}
            />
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
