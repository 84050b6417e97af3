import { type ReactNode, useState } from 'react';
import { Entrance } from '../account/entrance';
import { customerApi, type Dto } from '../api/audiences';
import { keepToken } from '../api/token';
import { FormAction } from '../forms/action';
import { ChoiceField, TextField } from '../forms/fields';
import { Form } from '../forms/form';
import { t } from '../language';
import { CodeField, PhoneField } from './code-field';

const enter = ({ token }: Dto['Session']): void => keepToken(token);

function ByPhone(): ReactNode {
  return (
    <Form
      initial={{ phone: '', code: '' }}
      submitLabel={t('Sign in', '登录')}
      submit={(body) => customerApi.post('/sessions', { body }).then(enter)}
    >
      {(field, { phone }) => (
        <>
          <PhoneField
            {...field('phone')}
            hint={t('A new number gets a new account.', '未注册的手机号将自动创建账号。')}
          />
          <CodeField {...field('code')} phone={phone} purpose="sign_in" />
        </>
      )}
    </Form>
  );
}

function ByEmail({ isNew }: { isNew: boolean }): ReactNode {
  return (
    <Form
      initial={{ email: '', password: '' }}
      submitLabel={isNew ? t('Create account', '注册') : t('Sign in', '登录')}
      submit={(body) => customerApi.post(isNew ? '/accounts' : '/sessions', { body }).then(enter)}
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
            autoComplete={isNew ? 'new-password' : 'current-password'}
          />
        </>
      )}
    </Form>
  );
}

function ResetPassword(): ReactNode {
  return (
    <FormAction
      look="quiet"
      label={t('Reset password', '找回密码')}
      explanation={t(
        'We send a code to the phone of your account.',
        '验证码将发送到账号绑定的手机。',
      )}
      done={t('Password changed. Sign in with it.', '密码已重置，请登录。')}
      initial={{ phone: '', code: '', password: '' }}
      submit={(body) => customerApi.post('/password-resets', { body })}
    >
      {(field, { phone }) => (
        <>
          <PhoneField {...field('phone')} />
          <CodeField {...field('code')} phone={phone} purpose="reset_password" />
          <TextField
            {...field('password')}
            required
            label={t('New password', '新密码')}
            type="password"
            autoComplete="new-password"
          />
        </>
      )}
    </FormAction>
  );
}

const ways = {
  phone: t('By SMS', '短信登录'),
  email: t('By password', '密码登录'),
  signUp: t('Sign up', '邮箱注册'),
};

export function CustomerSignIn({ client }: { client: string }): ReactNode {
  const [way, setWay] = useState<keyof typeof ways>('phone');
  return (
    <Entrance client={client}>
      <div className="stack">
        <ChoiceField label={t('How', '方式')} options={ways} value={way} onChange={setWay} />
        {way === 'phone' ? <ByPhone /> : <ByEmail isNew={way === 'signUp'} />}
        {way === 'email' && <ResetPassword />}
      </div>
    </Entrance>
  );
}
