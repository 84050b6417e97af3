import { Tabs } from 'antd';
import { Bell, type LucideIcon, Menu } from 'lucide-react';
import { type ReactNode, Suspense, useState } from 'react';
import { Link, NavLink, Route, Routes, useSearchParams } from 'react-router';
import { Brand, LanguageSwitch } from '../account/entrance';
import { Imprint } from '../account/imprint';
import { type Destinations, Inbox, useUnreadCount } from '../account/inbox';
import { useMe } from '../account/me';
import { SignOut } from '../account/profile';
import { usePageTitle } from '../address';
import { Empty, Loading } from '../elements/loaded';
import { Avatar } from '../elements/picture';
import { phoneText } from '../format/phone';
import { t } from '../language';
import { platform } from '../platform';
import { Tag } from '../words/status';

export interface Section {
  readonly path: string;
  readonly name: string;
  readonly icon: LucideIcon;
  /** How much waits there. */
  readonly count?: number;
}

interface PageProps {
  readonly title: string;
  /** The list that this page belongs to. */
  readonly parent?: readonly [path: string, name: string];
  readonly status?: ReactNode;
  readonly extra?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, parent, status, extra, children }: PageProps): ReactNode {
  usePageTitle(title);
  return (
    <>
      <header className="spread page-head">
        <div>
          {parent && <Link to={parent[0]}>← {parent[1]}</Link>}
          <div className="inline">
            <h1>{title}</h1>
            {status}
          </div>
        </div>
        <div className="inline">{extra}</div>
      </header>
      {children}
    </>
  );
}

/** The chosen tab is in the address. Choosing another drops the filters of this one. */
export function PageTabs({
  tabs,
}: {
  tabs: Readonly<Record<string, readonly [name: string, content: ReactNode]>>;
}): ReactNode {
  const [search, setSearch] = useSearchParams();
  const asked = search.get('tab') ?? '';
  const active = asked in tabs ? asked : Object.keys(tabs)[0];
  return (
    <Tabs
      destroyOnHidden
      activeKey={active}
      onChange={(tab) => setSearch({ tab })}
      items={Object.entries(tabs).map(([key, [label, content]]) => ({
        key,
        label,
        // antd keeps the tab that was left for one more render, which would read the next one's filters.
        children: key === active && <div className="stack">{content}</div>,
      }))}
    />
  );
}

interface ShellProps {
  readonly client: string;
  readonly sections: readonly Section[];
  readonly destinations: Destinations;
  readonly reminder?: ReactNode;
  /** The paths of the sections that a phone has at its lower edge, beside the menu. */
  readonly phoneTabs?: readonly string[];
  /** The page at each path. */
  readonly pages: Readonly<Record<string, ReactNode>>;
}

export function Shell({
  client,
  sections,
  destinations,
  reminder,
  pages,
  phoneTabs,
}: ShellProps): ReactNode {
  const me = useMe();
  const unread = useUnreadCount();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const inbox = t('Inbox', '消息');
  const allPages = {
    ...pages,
    '/inbox': (
      <Page title={inbox}>
        <Inbox destinations={destinations} />
      </Page>
    ),
    '*': (
      <Page title={t('Not found', '页面不存在')}>
        <Empty>
          <Link to="/">{t('Go to the first page', '返回首页')}</Link>
        </Empty>
      </Page>
    ),
  };
  return (
    <div className={phoneTabs ? 'desk with-tabs' : 'desk'}>
      <aside className={isMenuOpen ? 'awning open' : 'awning'}>
        <div className="spread">
          <Brand client={client} />
          <button
            className="menu-button"
            aria-label={t('Menu', '菜单')}
            aria-expanded={isMenuOpen}
            onClick={() => setMenuOpen(!isMenuOpen)}
          >
            <Menu aria-hidden />
          </button>
        </div>
        <nav onClick={() => setMenuOpen(false)}>
          {[...sections, { path: '/inbox', name: inbox, icon: Bell, count: unread }].map((it) => (
            <NavLink key={it.path} to={it.path} end={it.path === '/'}>
              <it.icon aria-hidden size={18} />
              {it.name}
              {Boolean(it.count) && <span className="badge">{it.count}</span>}
            </NavLink>
          ))}
          <NavLink to="/me" className="me" title={t('My account', '我的账号')}>
            <Avatar of={me} />
            <span>{me.nickname ?? me.email ?? phoneText(me.phone)}</span>
          </NavLink>
        </nav>
        <footer className="spread">
          <SignOut />
          <LanguageSwitch />
          {platform().mode === 'sandbox' && (
            <Tag tone="waiting">{t('Sandbox: play money', '沙箱环境，非真实资金')}</Tag>
          )}
        </footer>
      </aside>
      <main className="stack">
        {reminder}
        <Suspense fallback={<Loading />}>
          <Routes>
            {Object.entries(allPages).map(([path, page]) => (
              <Route key={path} path={path} element={page} />
            ))}
          </Routes>
        </Suspense>
        <Imprint />
      </main>
      {phoneTabs && (
        <nav className="phone-tabs" aria-label={t('Shortcuts', '常用')}>
          {sections
            .filter(({ path }) => phoneTabs.includes(path))
            .map((it) => (
              <NavLink
                key={it.path}
                to={it.path}
                end={it.path === '/'}
                onClick={() => setMenuOpen(false)}
              >
                <it.icon aria-hidden size={22} />
                {it.name}
              </NavLink>
            ))}
          <button aria-expanded={isMenuOpen} onClick={() => setMenuOpen(!isMenuOpen)}>
            <Menu aria-hidden size={22} />
            {t('More', '更多')}
            {unread > 0 && <span className="badge">{unread}</span>}
          </button>
        </nav>
      )}
    </div>
  );
}
