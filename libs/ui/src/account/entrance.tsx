import { type ReactNode, useEffect } from 'react';
import { useFilters, usePageTitle } from '../address';
import { commonApi, type Dto } from '../api/audiences';
import { messageOf } from '../api/problem';
import { currentToken, hasExpired, keepToken } from '../api/token';
import { Notice, Panel } from '../elements/layout';
import { toast } from '../elements/toast';
import { Action } from '../forms/action';
import { language, switchLanguage, t } from '../language';
import { platform, useBrand } from '../platform';
import { brandName, logoUrl } from '../wear-brand';
import { roleNames } from '../words/names';
import { Imprint } from './imprint';
import { LinkedDocument } from './legal';

export function Brand({ client }: { client: string }): ReactNode {
  const brand = useBrand() ?? platform().brand;
  return (
    <span className="brand">
      <img src={logoUrl(brand)} alt="" />
      <span>
        <b>{brandName(brand)}</b>
        <small>{client}</small>
      </span>
    </span>
  );
}

export function LanguageSwitch(): ReactNode {
  const other = language === 'en' ? 'zh' : 'en';
  async function change(): Promise<void> {
    // The account's language is that of its text messages. The page can switch without it.
    if (currentToken())
      await commonApi.patch('/me', { body: { language: other } }).catch(() => null);
    switchLanguage(other);
  }
  return <Action changesNothing look="quiet" label={t('中文', 'English')} run={change} />;
}

async function signInAs({ email, password }: Dto['DemoAccount']): Promise<void> {
  keepToken((await commonApi.post('/sessions', { body: { email, password } })).token);
}

/** The landing page links here with `?demo=<role>`, which signs in without another click. */
function DemoSignIns(): ReactNode {
  const { data = [] } = commonApi.useList('/sandbox/demo-accounts');
  const [{ demo }] = useFilters<{ demo: string }>();
  const asked = data.find(({ role }) => role === demo);
  useEffect(() => {
    if (asked) signInAs(asked).catch((error) => toast(messageOf(error), 'bad'));
  }, [asked]);
  if (data.length === 0) return null;
  // The first in a role stands for it. The others go by their names.
  const labelOf = ({ role, nickname, email }: Dto['DemoAccount']): string =>
    data.find((it) => it.role === role)?.email === email
      ? t(`Demo: ${roleNames[role]}`, `演示${roleNames[role]}`)
      : t(`Demo: ${email.replace(/@.*/, '')}`, nickname);
  return (
    <Panel title={t('Try the demo', '体验演示账号')}>
      <div className="inline">
        {data.map((account) => (
          <Action
            key={account.email}
            changesNothing
            label={labelOf(account)}
            run={() => signInAs(account)}
          />
        ))}
      </div>
    </Panel>
  );
}

/** The frame of a sign-in page. */
export function Entrance({ client, children }: { client: string; children: ReactNode }): ReactNode {
  const title = t('Sign in', '登录');
  usePageTitle(title);
  return (
    <main className="entrance awning">
      <div className="stack">
        <header className="spread">
          <Brand client={client} />
          <LanguageSwitch />
        </header>
        <h1>{title}</h1>
        {hasExpired() && (
          <Notice>
            {t(
              'Your sign-in has expired. Sign in to go on where you were.',
              '登录已过期，重新登录后将回到刚才的页面。',
            )}
          </Notice>
        )}
        <Panel>{children}</Panel>
        {platform().mode === 'sandbox' && <DemoSignIns />}
        <Imprint />
        <LinkedDocument />
      </div>
    </main>
  );
}
