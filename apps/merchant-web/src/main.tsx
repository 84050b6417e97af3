import { type Destinations, t } from '@tandian/ui';
import { AccountSettings, CustomerSignIn, PhoneReminder } from '@tandian/ui/customer';
import { Page, type Section, Shell, startDesktop } from '@tandian/ui/desktop';
import {
  ChartColumn,
  ClipboardList,
  ListChecks,
  ScanLine,
  Store,
  TicketCheck,
  UserCog,
  Users,
  Wallet,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { api } from './api';
import { CheckInPage } from './check-in/check-in-page';
import { TillPage, tillTitle } from './check-in/till-page';
import { DashboardPage } from './dashboard/dashboard-page';
import { InfluencerPage, InfluencersPage } from './influencers/influencer-pages';
import { CampaignPage } from './orders/campaign-page';
import { EditCampaignPage, EditOrderPage, NewOrderPage } from './orders/order-form';
import { OrderPage, OrdersPage } from './orders/order-pages';
import { ImportPage } from './stores/import-page';
import { EditStorePage, NewStorePage, StorePage, StoresPage } from './stores/store-pages';
import { TaskPage, TasksPage } from './tasks/task-pages';
import { useActing, useHasTeam, WithBusiness } from './team/acting';
import { ActingReminder, Businesses } from './team/businesses';
import { TeamPage, teamTitle } from './team/team-page';
import { OrderReceiptPage, TopUpReceiptPage } from './wallet/receipt-pages';
import { WalletPage } from './wallet/wallet-page';
import './merchant.css';

const client = t('Merchant portal', '商家中心');

const wallet: Section = { path: '/wallet', name: t('Wallet', '钱包'), icon: Wallet };

const sections: Section[] = [
  { path: '/', name: t('Overview', '概览'), icon: ChartColumn },
  { path: '/orders', name: t('Orders', '订单'), icon: ClipboardList },
  { path: '/check-in', name: t('Check-in', '到店核销'), icon: ScanLine },
  { path: '/till', name: tillTitle, icon: TicketCheck },
  { path: '/tasks', name: t('Tasks', '任务'), icon: ListChecks },
  { path: '/stores', name: t('Stores', '门店'), icon: Store },
  { path: '/influencers', name: t('Influencers', '达人'), icon: Users },
  wallet,
  { path: '/team', name: teamTitle, icon: UserCog },
];

const commonPages = {
  '/wallet': <WalletPage />,
  '/receipts/top-ups/:id': <TopUpReceiptPage />,
  '/receipts/orders/:id': <OrderReceiptPage />,
  '/me': (
    <Page title={t('My account', '我的账号')}>
      <Businesses />
      <AccountSettings />
    </Page>
  ),
};

const accountantPages = {
  ...commonPages,
  '/': <Navigate to="/wallet" replace />,
  '/orders/new': <Navigate to="/wallet" replace />,
  '/orders/:id': <OrderReceiptPage />,
};

const pages = {
  ...commonPages,
  '/': <DashboardPage />,
  '/orders': <OrdersPage />,
  '/orders/new': <NewOrderPage />,
  '/orders/:id': <OrderPage />,
  '/orders/:id/edit': <EditOrderPage />,
  '/campaigns/:id': <CampaignPage />,
  '/campaigns/:id/edit': <EditCampaignPage />,
  '/tasks': <TasksPage />,
  '/tasks/:id': <TaskPage />,
  '/check-in': <CheckInPage />,
  '/till': <TillPage />,
  '/stores': <StoresPage />,
  '/stores/new': <NewStorePage />,
  '/stores/import': <ImportPage />,
  '/stores/:id': <StorePage />,
  '/stores/:id/edit': <EditStorePage />,
  '/influencers': <InfluencersPage />,
  '/influencers/:id': <InfluencerPage />,
  '/team': <TeamPage />,
};

const managerPages = { ...pages, '/team': <Navigate to="/me" replace /> };

const destinations: Destinations = {
  store: '/stores/:id',
  binding: '/stores?tab=bindings',
  transfer: '/stores?tab=transfers',
  order: '/orders/:id',
  campaign: '/campaigns/:id',
  task: '/tasks/:id',
  wallet: '/wallet',
  withdrawal: '/wallet?tab=withdrawals',
  invoice: '/wallet?tab=invoices',
  team: '/team',
  business: '/me',
  account: '/me',
};

const reminder = (
  <>
    <ActingReminder />
    <PhoneReminder />
  </>
);

/** The till and the team appear once the business has a use for them. */
function Portal(): ReactNode {
  const { role } = useActing();
  const hasTeam = useHasTeam();
  const { data: till } = api.useOne('/till', {}, { enabled: role !== 'accountant' });
  if (role === 'accountant')
    return (
      <Shell {...{ client, destinations, reminder }} sections={[wallet]} pages={accountantPages} />
    );
  const isShown: Record<string, boolean> = {
    '/till': till?.takesCodes ?? false,
    '/team': role === 'owner' && hasTeam,
  };
  return (
    <Shell
      {...{ client, destinations, reminder }}
      pages={role === 'owner' ? pages : managerPages}
      sections={sections.filter(({ path }) => isShown[path] ?? true)}
      phoneTabs={['/', '/orders', '/check-in', '/tasks']}
    />
  );
}

startDesktop(
  <CustomerSignIn client={client} />,
  <WithBusiness>
    <Portal />
  </WithBusiness>,
);
