import {
  Action,
  Columns,
  DevicesRow,
  type Dto,
  Entrance,
  Form,
  hasCode,
  keepToken,
  NumberField,
  Panel,
  PasswordRow,
  ProfilePanel,
  SignOut,
  t,
  Tag,
  TextField,
  useMe,
} from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import { QRCode } from 'antd';
import { type ReactNode, useState } from 'react';
import { api } from '../api';

const totpLabel = t('Code from your authenticator', '验证器动态码');

export function StaffSignIn({ client }: { client: string }): ReactNode {
  const [needsTotp, setNeedsTotp] = useState(false);
  return (
    <Entrance client={client}>
      <Form
        initial={{ email: '', password: '', totp: '' }}
        submitLabel={t('Sign in', '登录')}
        submit={async ({ totp, ...login }) => {
          try {
            keepToken(
              (await api.post('/sessions', { body: { ...login, totp: totp || undefined } })).token,
            );
          } catch (error) {
            if (needsTotp || !hasCode(error, 'totp_required')) throw error;
            setNeedsTotp(true);
          }
        }}
      >
        {(field) => (
          <>
            <TextField
              {...field('email')}
              required
              label={t('E-mail', '邮箱')}
              type="email"
              autoComplete="username"
            />
            <TextField
              {...field('password')}
              required
              label={t('Password', '密码')}
              type="password"
              autoComplete="current-password"
            />
            {needsTotp && (
              <NumberField
                {...field('totp')}
                required
                label={totpLabel}
                autoComplete="one-time-code"
              />
            )}
          </>
        )}
      </Form>
    </Entrance>
  );
}

function Authenticator(): ReactNode {
  const { totpEnrolled } = useMe();
  const [totp, setTotp] = useState<Dto['Totp']>();
  const title = t('Two-step sign-in', '两步验证');
  if (totpEnrolled)
    return (
      <Panel title={title} extra={<Tag tone="good">{t('On', '已开启')}</Tag>}>
        {t(
          'If you lose your authenticator, an admin can reset it with your password.',
          '验证器遗失时，可请管理员连同密码一起重置。',
        )}
      </Panel>
    );
  return (
    <Panel title={title}>
      <div className="stack">
        {t(
          'Add this account to an authenticator app, then enter its first code.',
          '请用验证器应用添加本账号，再输入它生成的动态码。',
        )}
        {totp ? (
          <>
            <QRCode
              type="svg"
              value={totp.uri}
              aria-label={t('QR code for the app', '验证器二维码')}
            />
            <code>{totp.secret}</code>
            <Form
              initial={{ totp: '' }}
              submitLabel={t('Turn on', '开启')}
              submit={(body) => api.post('/me/totp/confirm', { body })}
            >
              {(field) => <NumberField {...field('totp')} required label={totpLabel} />}
            </Form>
          </>
        ) : (
          <Action
            look="primary"
            label={t('Set up', '开始设置')}
            run={() => api.post('/me/totp').then(setTotp)}
          />
        )}
      </div>
    </Panel>
  );
}

export function EnrolmentPage(): ReactNode {
  return (
    <main className="entrance awning">
      <div className="stack">
        <Page title={t('One more step', '还差一步')} extra={<SignOut />}>
          <Authenticator />
        </Page>
      </div>
    </main>
  );
}

export function MyAccountPage(): ReactNode {
  return (
    <Page title={t('My account', '我的账号')}>
      <Columns>
        <ProfilePanel />
        <>
          <Authenticator />
          <Panel>
            <PasswordRow />
            <DevicesRow />
          </Panel>
        </>
      </Columns>
    </Page>
  );
}
