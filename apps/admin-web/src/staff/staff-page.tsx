import {
  businessMonth,
  ChoicesField,
  type Dto,
  Empty,
  FormAction,
  Loaded,
  money,
  nameOf,
  Panel,
  roleNames,
  t,
  Tag,
  TextField,
  useFilters,
  useWhole,
} from '@tandian/ui';
import {
  actionsTitle,
  DateFilter,
  Grid,
  ListTable,
  nothingFound,
  Page,
  PageTabs,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { accountColumns } from '../accounts/accounts-page';
import { api } from '../api';
import { type Duty, For, useMay } from '../duties';

const duties: Record<Duty, string> = {
  reviewer: roleNames.reviewer,
  finance: roleNames.finance,
  admin: roleNames.admin,
  support: roleNames.support,
};
const rolesLabel = t('Roles', '角色');
const rolesHint = t(
  'A reviewer decides on stores, orders and content. Finance moves money. An admin can do everything. Support can only look. Roles add up.',
  '审核员审核门店、订单和内容；财务处理资金；管理员拥有全部权限；客服只能查看。多个角色的权限会叠加。',
);
const repTitle = t('Field rep', '地推');

function AddColleague(): ReactNode {
  return (
    <FormAction
      look="primary"
      label={t('Add a colleague', '添加员工')}
      initial={{ nickname: '', email: '', password: '', roles: [] as Duty[] }}
      submit={(body) => api.post('/staff', { body })}
    >
      {(field) => (
        <>
          <TextField {...field('nickname')} label={t('Name', '姓名')} />
          <TextField
            {...field('email')}
            required
            label={t('E-mail', '邮箱')}
            type="email"
            autoComplete="off"
          />
          <TextField
            {...field('password')}
            required
            label={t('First password', '初始密码')}
            type="password"
            autoComplete="new-password"
          />
          <ChoicesField {...field('roles')} label={rolesLabel} hint={rolesHint} options={duties} />
        </>
      )}
    </FormAction>
  );
}

const listOf = (typed: string): string[] =>
  typed
    .split(/[,，、;；]/)
    .map((it) => it.trim())
    .filter(Boolean);

function Territory({ id }: { id: string }): ReactNode {
  const reps = useWhole(api.useList('/field-reps')).data;
  const rep = reps?.find((it) => it.id === id);
  return (
    <FormAction
      look="quiet"
      label={t('Territory', '地推区域')}
      disabled={!reps}
      explanation={t(
        'New stores are credited by their area code, else by city. Separate with commas; leave both empty to end it.',
        '新门店先按电话区号、再按城市归属地推。多个用逗号分隔，全部留空即取消。',
      )}
      initial={{ areaCodes: rep?.areaCodes.join(', ') ?? '', cities: rep?.cities.join(', ') ?? '' }}
      submit={(typed) =>
        api.put('/field-reps/{id}', {
          id,
          body: { areaCodes: listOf(typed.areaCodes), cities: listOf(typed.cities) },
        })
      }
    >
      {(field) => (
        <>
          <TextField
            {...field('areaCodes')}
            label={t('Area codes', '电话区号')}
            placeholder="0571, 021"
          />
          <TextField {...field('cities')} label={t('Cities', '城市')} />
        </>
      )}
    </FormAction>
  );
}

const colleagueActions = ({ id, roles }: Dto['Account']): ReactNode => (
  <div className="inline">
    <FormAction
      look="quiet"
      label={rolesLabel}
      initial={{ roles: roles.filter((role): role is Duty => role in duties) }}
      submit={(body) => api.put('/staff/{id}/roles', { id, body })}
    >
      {(field) => (
        <ChoicesField {...field('roles')} label={rolesLabel} hint={rolesHint} options={duties} />
      )}
    </FormAction>
    <FormAction
      look="quiet"
      label={t('Reset password', '重置密码')}
      explanation={t('This also removes their authenticator.', '同时会移除对方的两步验证。')}
      done={t('Password set', '密码已重置')}
      initial={{ password: '' }}
      submit={(body) => api.put('/staff/{id}/password', { id, body })}
    >
      {(field) => (
        <TextField
          {...field('password')}
          required
          label={t('New password', '新密码')}
          type="password"
          autoComplete="new-password"
        />
      )}
    </FormAction>
    <Territory id={id} />
  </div>
);

function Colleagues(): ReactNode {
  return (
    <ListTable
      from={api.useList('/staff')}
      empty={nothingFound}
      columns={[
        ...accountColumns,
        [
          t('Two-step', '两步验证'),
          (it) =>
            it.totpEnrolled ? (
              <Tag tone="good">{t('On', '已开启')}</Tag>
            ) : (
              <Tag>{t('Off', '未开启')}</Tag>
            ),
        ],
        ...(useMay()('admin') ? [[actionsTitle, colleagueActions] as const] : []),
      ]}
    />
  );
}

function Bonuses(): ReactNode {
  const [{ month = businessMonth() }] = useFilters<{ month: string }>();
  return (
    <Panel
      title={t('Bonuses', '地推奖金')}
      extra={<DateFilter name="month" type="month" fallback={month} label={t('Month', '月份')} />}
    >
      <Loaded from={api.useOne('/field-reps/bonuses', { query: { month } })}>
        {({ reps }) =>
          reps.length === 0 ? (
            <Empty>{t('No bonus was earned in this month.', '本月暂无奖金。')}</Empty>
          ) : (
            <Grid
              rows={reps}
              columns={[
                [repTitle, nameOf],
                [
                  t('Stores with a first completed task', '首单完成的门店'),
                  ({ stores }) => stores.map(({ name }) => name).join(', '),
                ],
                [t('Bonus', '奖金'), ({ bonus }) => money(bonus), 'right'],
              ]}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}

function FieldReps(): ReactNode {
  return (
    <>
      <ListTable
        from={api.useList('/field-reps')}
        empty={t('Nobody has a territory.', '暂无地推。')}
        columns={[
          [repTitle, nameOf],
          [t('Area codes', '电话区号'), ({ areaCodes }) => areaCodes.join(', ')],
          [t('Cities', '城市'), ({ cities }) => cities.join(', ')],
        ]}
      />
      <For duty="finance">
        <Bonuses />
      </For>
    </>
  );
}

export function StaffPage(): ReactNode {
  return (
    <Page
      title={t('Staff', '员工')}
      extra={
        <For duty="admin">
          <AddColleague />
        </For>
      }
    >
      <PageTabs
        tabs={{
          colleagues: [t('Colleagues', '员工列表'), <Colleagues />],
          reps: [t('Field reps', '地推'), <FieldReps />],
        }}
      />
    </Page>
  );
}
