import {
  Actions,
  type Bound,
  ChoiceField,
  ConfirmedAction,
  type Dto,
  FormAction,
  Panel,
  Row,
  Rows,
  t,
} from '@tandian/ui';
import { PhoneField } from '@tandian/ui/customer';
import { Page, personOf } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';

type TeamRole = Dto['Member']['role'];

export const teamTitle = t('Team', '团队');

export const roleNames: Record<TeamRole, string> = {
  manager: t('Manager', '运营'),
  accountant: t('Accountant', '会计'),
};

const roleHints: Record<TeamRole, string> = {
  manager: t(
    'Handles stores, orders and tasks, and can pay orders from your balance. Cannot top up or withdraw.',
    '可管理门店、订单和任务，并可用你的余额支付订单；不能充值或提现。',
  ),
  accountant: t(
    'Reads the wallet, statements and invoices, and changes nothing.',
    '只能查看钱包、账单和发票，不能做任何改动。',
  ),
};

function RoleField(role: Bound<TeamRole>): ReactNode {
  return (
    <ChoiceField
      {...role}
      label={t('Role', '角色')}
      options={roleNames}
      hint={roleHints[role.value]}
    />
  );
}

function Member({ of }: { of: Dto['Member'] }): ReactNode {
  const { id, role } = of;
  return (
    <Row title={personOf(of)} detail={roleNames[role]}>
      <Actions
        of={of}
        offer={{
          change_role: (
            <FormAction
              label={t('Change the role', '更改角色')}
              initial={{ role }}
              submit={(body) => api.patch('/members/{id}', { id, body })}
            >
              {(field) => <RoleField {...field('role')} />}
            </FormAction>
          ),
          remove: (
            <ConfirmedAction
              look="danger"
              label={t('Remove', '移除')}
              explanation={t(
                `${personOf(of)} loses access at once. What they did stays as it is.`,
                `${personOf(of)} 将立即失去权限，此前的操作不受影响。`,
              )}
              run={() => api.delete('/members/{id}', { id })}
            />
          ),
        }}
      />
    </Row>
  );
}

export function TeamPage(): ReactNode {
  return (
    <Page
      title={teamTitle}
      extra={
        <FormAction<{ phone: string; role: TeamRole }>
          look="primary"
          label={t('Add a member', '添加成员')}
          explanation={t(
            'They sign in here with this phone, and need no password of yours.',
            '对方用该手机号登录商家中心即可，无需你的账号。',
          )}
          done={t('Added', '已添加')}
          initial={{ phone: '', role: 'manager' }}
          submit={(body) => api.post('/members', { body })}
        >
          {(field) => (
            <>
              <PhoneField {...field('phone')} />
              <RoleField {...field('role')} />
            </>
          )}
        </FormAction>
      }
    >
      <Panel>
        <Rows
          from={api.useList('/members')}
          empty={t('Only you can act for your business.', '目前只有你自己。')}
        >
          {(member) => <Member of={member} />}
        </Rows>
      </Panel>
      <small>
        {t(
          'Only you can withdraw, or change the team. Clerks, who only check guests in, are added under ',
          '只有你可以提现和更改团队。只负责核销的店员，请在此添加：',
        )}
        <Link to="/stores">{t('Stores', '门店')}</Link>
      </small>
    </Page>
  );
}
