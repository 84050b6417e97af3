import { type Destinations, platform, t, useMe } from '@tandian/ui';
import { type Section, Shell, startDesktop } from '@tandian/ui/desktop';
import {
  Activity,
  Banknote,
  BookOpen,
  ChartColumn,
  ClipboardList,
  IdCard,
  Inbox,
  ListChecks,
  Search,
  SlidersHorizontal,
  Store,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { AccountPage } from './accounts/account-page';
import { AccountsPage } from './accounts/accounts-page';
import { type Duty, PageFor, useIsOnlySupport, useMay } from './duties';
import { LedgerPage } from './finance/ledger-page';
import { PaymentsPage } from './finance/payments-page';
import { MarketplacePage } from './marketplace/marketplace-page';
import { MoneyPage } from './money/money-page';
import { OperationsPage } from './operations/operations-page';
import { ReportsPage } from './operations/reports-page';
import {
  ListStorePage,
  OrdersPage,
  RecordPage,
  StoresPage,
  TasksPage,
} from './records/look-up-pages';
import { QueuesPage, useQueues } from './review/queues-page';
import { WorkbenchPage } from './review/workbench-page';
import { ConsoleSearch } from './search/console-search';
import { SearchPage } from './search/search-page';
import { EnrolmentPage, MyAccountPage, StaffSignIn } from './staff/own-account';
import { StaffPage } from './staff/staff-page';
import './admin.css';

const client = t('Review console', '审核后台');

const lookUps: Section[] = [
  { path: '/stores', name: t('Stores', '门店'), icon: Store },
  { path: '/orders', name: t('Orders', '订单'), icon: ClipboardList },
  { path: '/tasks', name: t('Tasks', '任务'), icon: ListChecks },
  { path: '/accounts', name: t('Accounts', '账号'), icon: Users },
];

const sections: (Section & { duty?: Duty })[] = [
  ...lookUps,
  { path: '/payments', name: t('Payments', '资金'), icon: Banknote, duty: 'finance' },
  { path: '/ledger', name: t('Ledger', '账本'), icon: BookOpen, duty: 'finance' },
  { path: '/reports', name: t('Reports', '报表'), icon: ChartColumn },
  { path: '/staff', name: t('Staff', '员工'), icon: IdCard },
  {
    path: '/marketplace',
    name: t('Marketplace', '平台设置'),
    icon: SlidersHorizontal,
    duty: 'admin',
  },
  { path: '/operations', name: t('Operations', '运维'), icon: Activity, duty: 'admin' },
];

function Home(): ReactNode {
  return <Navigate to={useMay()('reviewer') ? '/queues' : '/payments'} replace />;
}

const pages: Record<string, ReactNode> = {
  '/': <Home />,
  '/search': <SearchPage />,
  '/queues': <QueuesPage />,
  '/queues/:queue': <WorkbenchPage />,
  '/stores': <StoresPage />,
  '/stores/new': <ListStorePage />,
  '/stores/:id': <RecordPage of="stores" />,
  '/bindings/:id': <RecordPage of="bindings" />,
  '/transfers/:id': <RecordPage of="transfers" />,
  '/channels/:id': <RecordPage of="channels" />,
  '/orders': <OrdersPage />,
  '/orders/:id': <RecordPage of="orders" />,
  '/tasks': <TasksPage />,
  '/tasks/:id': <RecordPage of="tasks" />,
  '/accounts': <AccountsPage />,
  '/accounts/:id': <AccountPage />,
  '/accounts/:id/money': <MoneyPage />,
  '/payments': <PaymentsPage />,
  '/ledger': <LedgerPage />,
  '/reports': <ReportsPage />,
  '/staff': <StaffPage />,
  '/marketplace': <MarketplacePage />,
  '/operations': <OperationsPage />,
  '/me': <MyAccountPage />,
};

for (const { path, duty } of sections)
  if (duty) pages[path] = <PageFor duty={duty}>{pages[path]}</PageFor>;

const destinations: Destinations = {
  incident: '/payments?tab=incidents',
  reconciliation: '/ledger?tab=reconciliation',
  withdrawal: '/payments',
  invoice: '/payments?tab=invoices',
  account: '/accounts/:id',
  queue: '/queues/disputes',
};

function Console(): ReactNode {
  const may = useMay();
  const count = useQueues().data?.reduce((sum, queue) => sum + queue.count, 0);
  const queues = {
    path: '/queues',
    name: t('Queues', '审核队列'),
    icon: Inbox,
    count: may('reviewer') ? count : undefined,
  };
  return (
    <Shell
      {...{ client, pages, destinations }}
      reminder={<ConsoleSearch />}
      sections={[queues, ...sections.filter(({ duty }) => may(duty))]}
    />
  );
}

function SupportConsole(): ReactNode {
  return (
    <Shell
      {...{ client, destinations }}
      pages={{ ...pages, '/': <Navigate to="/search" replace /> }}
      reminder={<ConsoleSearch />}
      sections={[{ path: '/search', name: t('Search', '搜索'), icon: Search }, ...lookUps]}
    />
  );
}

/** With real money, a member of staff can do nothing before setting up a second factor. */
function EnrolledConsole(): ReactNode {
  const mustEnrol = !useMe().totpEnrolled && platform().mode === 'live';
  const isOnlySupport = useIsOnlySupport();
  if (mustEnrol) return <EnrolmentPage />;
  return isOnlySupport ? <SupportConsole /> : <Console />;
}

startDesktop(<StaffSignIn client={client} />, <EnrolledConsole />);
