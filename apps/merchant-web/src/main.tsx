import { type Destinations, t } from '@tandian/ui';
import { AccountSettings, CustomerSignIn, PhoneReminder } from '@tandian/ui/customer';
import { Page, type Section, Shell, startDesktop } from '@tandian/ui/desktop';
import {
  ChartColumn,
  ClipboardList,
  ListChecks,
  ScanLine,
  Store,
  Users,
  Wallet,
} from 'lucide-react';
import { CheckInPage } from './check-in/check-in-page';
import { DashboardPage } from './dashboard/dashboard-page';
import { InfluencerPage, InfluencersPage } from './influencers/influencer-pages';
import { EditOrderPage, NewOrderPage } from './orders/order-form';
import { OrderPage, OrdersPage } from './orders/order-pages';
import { ImportPage } from './stores/import-page';
import { EditStorePage, NewStorePage, StorePage, StoresPage } from './stores/store-pages';
import { TaskPage, TasksPage } from './tasks/task-pages';
import { WalletPage } from './wallet/wallet-page';
import './merchant.css';

const client = t('Merchant portal', '商家中心');

const sections: Section[] = [
  { path: '/', name: t('Overview', '概览'), icon: ChartColumn },
  { path: '/orders', name: t('Orders', '订单'), icon: ClipboardList },
  { path: '/check-in', name: t('Check-in', '到店核销'), icon: ScanLine },
  { path: '/tasks', name: t('Tasks', '任务'), icon: ListChecks },
  { path: '/stores', name: t('Stores', '门店'), icon: Store },
  { path: '/influencers', name: t('Influencers', '达人'), icon: Users },
  { path: '/wallet', name: t('Wallet', '钱包'), icon: Wallet },
];

const pages = {
  '/': <DashboardPage />,
  '/orders': <OrdersPage />,
  '/orders/new': <NewOrderPage />,
  '/orders/:id': <OrderPage />,
  '/orders/:id/edit': <EditOrderPage />,
  '/tasks': <TasksPage />,
  '/tasks/:id': <TaskPage />,
  '/check-in': <CheckInPage />,
  '/stores': <StoresPage />,
  '/stores/new': <NewStorePage />,
  '/stores/import': <ImportPage />,
  '/stores/:id': <StorePage />,
  '/stores/:id/edit': <EditStorePage />,
  '/influencers': <InfluencersPage />,
  '/influencers/:id': <InfluencerPage />,
  '/wallet': <WalletPage />,
  '/me': (
    <Page title={t('My account', '我的账号')}>
      <AccountSettings />
    </Page>
  ),
};

const destinations: Destinations = {
  store: '/stores/:id',
  binding: '/stores?tab=bindings',
  transfer: '/stores?tab=transfers',
  order: '/orders/:id',
  task: '/tasks/:id',
  wallet: '/wallet',
  withdrawal: '/wallet?tab=withdrawals',
  account: '/me',
};

startDesktop(
  <CustomerSignIn client={client} />,
  <Shell
    {...{ client, sections, pages, destinations }}
    phoneTabs={['/', '/orders', '/check-in', '/tasks']}
    reminder={<PhoneReminder />}
  />,
);
