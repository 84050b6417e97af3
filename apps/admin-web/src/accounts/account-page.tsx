import {
  Action,
  Actions,
  CreditChangeRow,
  dateTime,
  type Dto,
  Facts,
  FormAction,
  Loaded,
  nameOf,
  NotedAction,
  NumberField,
  Panel,
  phoneText,
  RecordNumber,
  Rows,
  StandingFigures,
  Status,
  t,
  TextField,
  useRecordId,
} from '@tandian/ui';
import { OrderTable, Page, PageTabs, TaskTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { For, useMay } from '../duties';
import { AccountWallet } from '../finance/account-wallet';
import { MoneyLink } from '../money/money-link';
import { StoreTable } from '../records/look-up-pages';
import { Timeline } from '../records/timeline';
import { accountsLink, ChannelTable, rolesOf } from './accounts-page';

const accountActions = (id: string): Record<string, ReactNode> => ({
  change_phone: (
    <FormAction
      label={t('Replace a lost phone', '更换遗失的手机号')}
      explanation={t(
        'Make sure who they are. They then request a code for the new number under “Change phone”, and read it to you.',
        '请先核实身份，再请对方在“更换手机”中向新号码发送验证码并告知你。',
      )}
      initial={{ phone: '', code: '' }}
      submit={(body) => api.post('/accounts/{id}/change-phone', { id, body })}
    >
      {(field) => (
        <>
          <TextField {...field('phone')} required label={t('New phone', '新手机号')} type="tel" />
          <NumberField {...field('code')} required label={t('SMS code', '验证码')} />
        </>
      )}
    </FormAction>
  ),
  suspend: (
    <NotedAction
      look="danger"
      label={t('Suspend', '停用')}
      explanation={t(
        'They are signed out, and read your note when they try to sign in. Their orders close, their payouts are held and their deadlines stop.',
        '该账号将被强制退出，再次登录时会看到你填写的说明。其订单将关闭并退款，未打款的提现被暂扣，任务暂停计时。',
      )}
      run={(body) => api.post('/accounts/{id}/suspend', { id, body })}
    />
  ),
  reinstate: (
    <Action
      label={t('Reinstate', '恢复')}
      run={() => api.post('/accounts/{id}/reinstate', { id })}
    />
  ),
});

function Credit({ id }: { id: string }): ReactNode {
  return (
    <Panel>
      <Loaded from={api.useOne('/accounts/{id}/standing', { id })}>
        {(it) => <StandingFigures of={it} />}
      </Loaded>
      <Rows
        from={api.useList('/accounts/{id}/credit-changes', { id })}
        empty={t('No changes.', '暂无变动。')}
      >
        {(change) => (
          <CreditChangeRow change={change}>
            <For duty="admin">
              <Actions
                of={change}
                offer={{
                  reverse: (
                    <NotedAction
                      label={t('Reverse', '撤销')}
                      run={(body) =>
                        api.post('/credit-changes/{id}/reverse', { id: change.id, body })
                      }
                    />
                  ),
                }}
              />
            </For>
          </CreditChangeRow>
        )}
      </Rows>
    </Panel>
  );
}

function AccountTabs({ account: { id, roles } }: { account: Dto['Account'] }): ReactNode {
  const walletRoles = roles.filter((role) => role === 'merchant' || role === 'influencer');
  const seesWallets = useMay()('finance') && walletRoles.length > 0;
  return (
    <PageTabs
      tabs={{
        timeline: [t('Timeline', '时间线'), <Timeline id={id} />],
        ...(roles.includes('merchant') && {
          stores: [t('Stores', '门店'), <StoreTable ownerId={id} />],
          orders: [t('Orders', '订单'), <OrderTable scope={{ merchantId: id }} />],
        }),
        ...(roles.includes('influencer') && {
          channels: [t('Channels', '达人账号'), <ChannelTable accountId={id} />],
          tasks: [t('Tasks', '任务'), <TaskTable scope={{ influencerId: id }} />],
          credit: [t('Credit', '信用'), <Credit id={id} />],
        }),
        ...(seesWallets && {
          wallet: [
            t('Wallet', '钱包'),
            walletRoles.map((role) => <AccountWallet key={role} id={id} role={role} />),
          ],
        }),
      }}
    />
  );
}

export function AccountPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/accounts/{id}', { id })}>
      {(account) => (
        <Page
          title={nameOf(account)}
          parent={accountsLink}
          status={
            <>
              <Status is={account.status} />
              <RecordNumber id={id} />
            </>
          }
          extra={
            <>
              <MoneyLink accountId={id} />
              <For duty="admin">
                <Actions of={account} offer={accountActions(id)} />
              </For>
            </>
          }
        >
          <Panel>
            <Facts
              of={[
                [t('Roles', '角色'), rolesOf(account)],
                [t('Phone', '手机号'), phoneText(account.phone)],
                [t('E-mail', '邮箱'), account.email],
                [
                  t('Lives in', '所在地'),
                  [account.province, account.city].filter(Boolean).join(' '),
                ],
                [t('Joined', '注册时间'), dateTime(account.createdAt)],
                [t('Suspended for', '停用原因'), account.suspensionNote],
              ]}
            />
          </Panel>
          <AccountTabs account={account} />
        </Page>
      )}
    </Loaded>
  );
}
