import { refresh, t, usePageTitle, useUnreadCount } from '@tandian/ui';
import { Badge, PullToRefresh } from 'antd-mobile';
import { Bell, ChevronLeft, Compass, ListChecks, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink, useLocation, useNavigate } from 'react-router';

const tabs = [
  { path: '/', name: t('Discover', '发现'), icon: Compass },
  { path: '/tasks', name: t('Tasks', '任务'), icon: ListChecks },
  { path: '/inbox', name: t('Inbox', '消息'), icon: Bell },
  { path: '/me', name: t('Me', '我的'), icon: UserRound },
];

const pullTexts = {
  pulling: t('Pull to refresh', '下拉刷新'),
  canRelease: t('Let go to refresh', '松开刷新'),
  refreshing: t('Refreshing…', '刷新中…'),
  complete: t('Up to date', '已是最新'),
};

function TabBar(): ReactNode {
  const unread = useUnreadCount();
  return (
    <nav className="dock tab-bar">
      {tabs.map((tab) => (
        <NavLink key={tab.path} to={tab.path} end>
          <Badge content={tab.path === '/inbox' && unread > 0 ? unread : null} color="var(--brand)">
            <tab.icon aria-hidden size={22} />
          </Badge>
          {tab.name}
        </NavLink>
      ))}
    </nav>
  );
}

function Back({ parent }: { parent: string }): ReactNode {
  const navigate = useNavigate();
  // Someone who came by a link has no earlier page in the app.
  const cameByLink = useLocation().key === 'default';
  return (
    <button
      className="icon-button"
      aria-label={t('Back', '返回')}
      onClick={() => void (cameByLink ? navigate(parent) : navigate(-1))}
    >
      <ChevronLeft aria-hidden />
    </button>
  );
}

interface ScreenProps {
  readonly title: string;
  /** With one, the screen has a way back in place of the tab bar. */
  readonly parent?: string;
  /** For someone who is not signed in, and so has no tab bar. */
  readonly isPublic?: boolean;
  readonly extra?: ReactNode;
  readonly children: ReactNode;
}

export function Screen({ title, parent, isPublic, extra, children }: ScreenProps): ReactNode {
  usePageTitle(title);
  return (
    <div className="phone">
      <header className={parent ? 'top inner' : 'top awning'}>
        {parent && <Back parent={parent} />}
        <h1>{title}</h1>
        {extra}
      </header>
      {/* An installed app has no reload button. */}
      <PullToRefresh onRefresh={refresh} renderText={(state) => pullTexts[state]}>
        <main className="stack">{children}</main>
      </PullToRefresh>
      {!parent && !isPublic && <TabBar />}
    </div>
  );
}

interface SegmentsProps<Key extends string> {
  readonly options: readonly (readonly [Key, string])[];
  readonly value: Key;
  readonly onChange: (value: Key) => void;
}

export function Segments<Key extends string>({
  options,
  value,
  onChange,
}: SegmentsProps<Key>): ReactNode {
  return (
    <div className="segments">
      {options.map(([key, name]) => (
        <button key={key} aria-pressed={key === value} onClick={() => onChange(key)}>
          {name}
        </button>
      ))}
    </div>
  );
}
