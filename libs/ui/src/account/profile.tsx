import type { ReactNode } from 'react';
import { commonApi } from '../api/audiences';
import { audience, dropToken } from '../api/token';
import { Panel, Row } from '../elements/layout';
import { Action, ConfirmedAction, FormAction } from '../forms/action';
import { CityField } from '../forms/city-field';
import { ChoiceField, ChoicesField, TextField } from '../forms/fields';
import { Form } from '../forms/form';
import { ImageField } from '../forms/images-field';
import { t } from '../language';
import { categoryNames } from '../words/names';
import { useMe } from './me';

const genders = {
  female: t('Female', '女'),
  male: t('Male', '男'),
  other: t('Other', '其他'),
  unsaid: t('Rather not say', '保密'),
};

export function ProfilePanel(): ReactNode {
  const me = useMe();
  return (
    <Panel title={t('Profile', '个人资料')}>
      <Form
        initial={{
          avatarId: me.avatarId,
          nickname: me.nickname ?? '',
          gender: me.gender ?? ('unsaid' as const),
          country: me.country ?? '',
          province: me.province ?? '',
          city: me.city ?? '',
          interests: me.interests,
        }}
        submitLabel={t('Save', '保存')}
        done={t('Saved', '已保存')}
        submit={({ gender, nickname, country, province, city, ...rest }) =>
          commonApi.patch('/me', {
            body: {
              ...rest,
              gender: gender === 'unsaid' ? null : gender,
              nickname: nickname || null,
              country: country || null,
              province: province || null,
              city: city || null,
            },
          })
        }
      >
        {(field) => (
          <>
            <ImageField {...field('avatarId')} label={t('Avatar', '头像')} purpose="avatar" />
            <TextField {...field('nickname')} label={t('Nickname', '昵称')} />
            {audience !== 'admin' && (
              <>
                <ChoiceField {...field('gender')} label={t('Gender', '性别')} options={genders} />
                <div className="field-row">
                  <TextField
                    {...field('country')}
                    label={t('Country code', '国家代码')}
                    placeholder="CN"
                  />
                  <TextField {...field('province')} label={t('Province', '省份')} />
                  <CityField {...field('city')} />
                </div>
                <ChoicesField
                  {...field('interests')}
                  label={t('Interests', '感兴趣的品类')}
                  options={categoryNames}
                />
              </>
            )}
          </>
        )}
      </Form>
    </Panel>
  );
}

export function PasswordRow(): ReactNode {
  const { email } = useMe();
  if (!email) return null;
  return (
    <Row title={t('E-mail and password', '邮箱与密码')} detail={email}>
      <FormAction
        label={t('Change password', '修改密码')}
        done={t('Password changed', '密码已修改')}
        initial={{ currentPassword: '', password: '' }}
        submit={(body) => commonApi.post('/me/change-password', { body })}
      >
        {(field) => (
          <>
            <TextField
              {...field('currentPassword')}
              required
              label={t('Current password', '当前密码')}
              type="password"
              autoComplete="current-password"
            />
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
    </Row>
  );
}

export const forgetSignIn = (): void => dropToken('signed_out');

export function SignOut(): ReactNode {
  return (
    <Action
      changesNothing
      label={t('Sign out', '退出登录')}
      run={() => commonApi.delete('/sessions/current').finally(forgetSignIn)}
    />
  );
}

export function DevicesRow(): ReactNode {
  return (
    <Row title={t('Devices', '登录设备')}>
      <ConfirmedAction
        label={t('Sign out everywhere', '退出所有设备')}
        explanation={t(
          'You will be signed out on every device, this one too.',
          '包括本设备在内的所有设备都将退出登录。',
        )}
        run={() => commonApi.delete('/sessions')}
        onDone={forgetSignIn}
      />
    </Row>
  );
}
