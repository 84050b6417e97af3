import { Action, ConfirmedAction, FormAction, Panel, Problem, Row, Rows, t } from '@tandian/ui';
import { PhoneField } from '@tandian/ui/customer';
import { ManyField, personOf } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { storeOptions, useMyStores } from './my-stores';

const whatAClerkDoes = t(
  'A clerk signs in here with this phone, and can only check influencers in and enter customers’ codes.',
  '店员用该手机号登录商家中心，仅可核销达人到店和记录顾客口令。',
);

export function Clerks({ id }: { id: string }): ReactNode {
  const { data: stores = [] } = useMyStores('approved');
  return (
    <Panel
      title={t('Clerks', '店员')}
      extra={
        <FormAction
          label={t('Add a clerk', '添加店员')}
          explanation={whatAClerkDoes}
          initial={{ phone: '' }}
          submit={(body) => api.post('/stores/{id}/clerks', { id, body })}
        >
          {(field) => <PhoneField {...field('phone')} />}
        </FormAction>
      }
    >
      <Rows
        from={api.useList('/stores/{id}/clerks', { id })}
        empty={t('Only you can check influencers in.', '目前只有你可以核销。')}
      >
        {(clerk) => (
          <Row title={personOf(clerk)}>
            <Action
              label={t('Remove', '移除')}
              run={() => api.delete('/stores/{id}/clerks/{clerkId}', { id, clerkId: clerk.id })}
            />
            {stores.length > 1 && (
              <ConfirmedAction
                look="quiet"
                label={t('Remove from every store', '从全部门店移除')}
                explanation={t(
                  'They can no longer check anyone in at any of your stores.',
                  '对方将不能在你的任何门店核销。',
                )}
                run={() => api.delete('/clerks/{id}', { id: clerk.id })}
              />
            )}
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

export function AddClerkToStores(): ReactNode {
  const { data: stores = [] } = useMyStores('approved');
  if (stores.length < 2) return null;
  return (
    <FormAction
      label={t('Add a clerk to several', '批量添加店员')}
      explanation={whatAClerkDoes}
      done={t('Added', '已添加')}
      initial={{ phone: '', storeIds: [] as string[] }}
      submit={(body) => {
        if (body.storeIds.length === 0)
          throw Problem.inField('storeIds', t('Choose a store.', '请至少选择一家门店。'));
        return api.post('/clerks', { body });
      }}
    >
      {(field) => (
        <>
          <PhoneField {...field('phone')} />
          <ManyField
            {...field('storeIds')}
            label={t('Stores', '门店')}
            options={storeOptions(stores)}
          />
        </>
      )}
    </FormAction>
  );
}
