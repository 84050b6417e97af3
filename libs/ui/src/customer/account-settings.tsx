import type { ReactNode } from 'react';
import { useMe } from '../account/me';
import { DevicesRow, forgetSignIn, PasswordRow, ProfilePanel } from '../account/profile';
import { customerApi } from '../api/audiences';
import { saveFile } from '../api/request';
import { Columns, Notice, Panel, Row } from '../elements/layout';
import { Action, FormAction } from '../forms/action';
import { phoneText } from '../format/phone';
import { t } from '../language';
import { platform } from '../platform';
import { CodeField, PhoneField } from './code-field';

function SetPhone(): ReactNode {
  const { phone: oldPhone } = useMe();
  return (
    <FormAction
      label={oldPhone ? t('Change phone', '更换手机') : t('Bind a phone', '绑定手机')}
      done={t('Phone saved', '手机号已保存')}
      initial={{ oldCode: '', phone: '', code: '' }}
      submit={({ oldCode, ...body }) =>
        oldPhone
          ? customerApi.post('/me/change-phone', { body: { ...body, oldCode } })
          : customerApi.post('/me/bind-phone', { body })
      }
    >
      {(field, { phone }) => (
        <>
          {oldPhone && (
            <CodeField
              {...field('oldCode')}
              label={t(`Code for ${phoneText(oldPhone)}`, `${phoneText(oldPhone)} 的验证码`)}
              phone={oldPhone}
              purpose="change_phone"
            />
          )}
          <PhoneField {...field('phone')} label={t('New phone', '新手机号')} />
          <CodeField
            {...field('code')}
            phone={phone}
            purpose={oldPhone ? 'change_phone' : 'bind_phone'}
          />
        </>
      )}
    </FormAction>
  );
}

/** Says so before the server has to refuse something for it. */
export function PhoneReminder(): ReactNode {
  if (useMe().phone) return null;
  return (
    <Notice>
      <div className="spread">
        {t('Bind a phone before you trade or move money.', '交易和资金操作前，请先绑定手机号。')}
        <SetPhone />
      </div>
    </Notice>
  );
}

async function saveMyData(): Promise<void> {
  const data = JSON.stringify(await customerApi.get('/me/data'), null, 2);
  saveFile(new Blob([data], { type: 'application/json' }), 'tandian-my-data.json');
}

function DeleteAccount(): ReactNode {
  const { daysToRemember: days, taxRecordYears: years } = platform().rules;
  const kept = [
    t(
      'The link to each paid post, for as long as you agreed to keep it up. That duty goes on.',
      '已结算作品的链接保留至约定的保留期结束，期间仍不得下架。',
    ),
    t(
      `Your name beside your income, for ${years} years, for the tax records.`,
      `你的姓名和收入记录按税务要求保留 ${years} 年。`,
    ),
    t(
      `For ${days} days, your credit, blocks and debts follow your phone and your profiles to any new account.`,
      `${days} 天内，用同一手机号或主页注册的新账号会继承你的信用分、被拉黑记录和欠款。`,
    ),
  ];
  return (
    <FormAction
      look="danger"
      label={t('Delete account', '注销账号')}
      explanation={t(
        'Your personal details are erased for good, as merchant and as influencer. No money, order or task may be open. These stay:',
        '你的商家和达人身份及个人信息将被永久删除。注销前须结清余额、订单和任务。以下内容会保留：',
      )}
      initial={{}}
      submit={() => customerApi.delete('/me')}
      onDone={forgetSignIn}
    >
      {() => (
        <ul className="explanation">
          {kept.map((it) => (
            <li key={it}>{it}</li>
          ))}
        </ul>
      )}
    </FormAction>
  );
}

export function AccountSettings(): ReactNode {
  const { phone } = useMe();
  return (
    <Columns>
      <ProfilePanel />
      <Panel title={t('Security and privacy', '安全与隐私')}>
        <Row title={t('Phone', '手机号')} detail={phoneText(phone) ?? t('None yet', '未绑定')}>
          <SetPhone />
        </Row>
        <PasswordRow />
        <DevicesRow />
        <Row
          title={t('My data', '我的数据')}
          detail={t('All that we hold about you', '平台保存的全部个人信息')}
        >
          <Action changesNothing label={t('Download', '下载')} run={saveMyData} />
        </Row>
        <Row title={t('Leave the marketplace', '注销')}>
          <DeleteAccount />
        </Row>
      </Panel>
    </Columns>
  );
}
