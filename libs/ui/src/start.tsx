import { QueryClientProvider } from '@tanstack/react-query';
import {
  Component,
  Fragment,
  type ReactNode,
  StrictMode,
  Suspense,
  useEffect,
  useState,
} from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { cache } from './api/cache';
import { useToken } from './api/token';
import './elements/base.css';
import { Button } from './elements/button';
import { type Kit, KitContext } from './elements/kit';
import { Notice } from './elements/layout';
import { Loaded, Loading } from './elements/loaded';
import './elements/parts.css';
import { Toasts } from './elements/toast';
import './forms/form.css';
import { locale, t } from './language';
import { usePlatformLoading } from './platform';
import { useScrollMemory } from './use-scroll-memory';

/** Catches a screen that crashes, or whose code is gone because a new version has been deployed. */
class CrashBarrier extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError = (): object => ({ hasCrashed: true });

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <Notice tone="bad" title={t('This page could not be shown', '页面无法显示')}>
        <Button onClick={() => location.reload()}>{t('Reload', '重新加载')}</Button>
      </Notice>
    );
  }
}

interface Client {
  readonly kit: Kit;
  /** Shown in place of any page, so signing in leads back to that page. */
  readonly signIn: ReactNode;
  readonly signedIn: ReactNode;
  /** Shown as well if the server is slow to answer at the start, or never does. It cannot read the platform. */
  readonly offline?: ReactNode;
}

const SLOW_MS = 2000;

function Gate({ signIn, signedIn, offline }: Omit<Client, 'kit'>): ReactNode {
  const token = useToken();
  const loading = usePlatformLoading();
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  useScrollMemory();
  return (
    <>
      <Loaded from={loading}>
        {() => (token ? <Fragment key={token}>{signedIn}</Fragment> : signIn)}
      </Loaded>
      {!loading.data && (loading.error !== null || isSlow) && offline}
    </>
  );
}

export function startClient(
  { kit, ...screens }: Client,
  theme = (client: ReactNode): ReactNode => client,
): void {
  const container = document.getElementById('app');
  if (!container) throw new Error('The page has no element to draw in.');
  document.documentElement.lang = locale;
  createRoot(container).render(
    <StrictMode>
      <QueryClientProvider client={cache}>
        <KitContext.Provider value={kit}>
          <BrowserRouter basename={import.meta.env.BASE_URL}>
            {theme(
              <CrashBarrier>
                <Suspense fallback={<Loading />}>
                  <Gate {...screens} />
                </Suspense>
              </CrashBarrier>,
            )}
            <Toasts />
          </BrowserRouter>
        </KitContext.Provider>
      </QueryClientProvider>
    </StrictMode>,
  );
}
