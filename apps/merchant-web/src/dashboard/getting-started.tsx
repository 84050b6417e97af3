import { type FirstStep, FirstSteps, t } from '@tandian/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { api } from '../api';
import { useMyStores } from '../stores/my-stores';

const stateOf = <Item extends { status: string }>(
  records: readonly Item[],
  isDone: (record: Item) => boolean,
): FirstStep['state'] =>
  records.some(isDone)
    ? 'done'
    : records.some(({ status }) => status === 'in_review')
      ? 'in review'
      : 'to do';

/** Asked anew each time, since a list from before the first store would take its owner for a clerk. */
function useIsOnlyAClerk(): boolean | undefined {
  const query = { limit: 1 };
  return useQuery({
    queryKey: ['only a clerk'],
    gcTime: 0,
    queryFn: async () =>
      (await api.get('/stores', { query })).length === 0 &&
      (await api.get('/orders', { query })).length === 0 &&
      (await api.get('/workplaces', { query })).length > 0,
  }).data;
}

/** Leads an owner to their first open order, and a clerk to the check-in. */
export function GettingStarted(): ReactNode {
  const stores = useMyStores().data;
  const { data: orders } = api.useList('/orders', { query: { limit: 100 } });
  const isOnlyAClerk = useIsOnlyAClerk();
  if (isOnlyAClerk) return <Navigate to="/check-in" replace />;
  if (!stores || !orders || isOnlyAClerk === undefined) return null;

  const draft = orders.find(({ status }) => status === 'draft');
  const rejected = stores.find(({ status }) => status === 'rejected');
  const store: FirstStep = {
    title: t('Start with your store', '从门店开始'),
    state: stateOf(stores, (it) => it.status === 'approved'),
    detail: t('Have its business licence at hand.', '请准备好营业执照。'),
    action: rejected
      ? [`/stores/${rejected.id}`, t('Correct it', '去修改')]
      : ['/stores/new', t('Add a store', '添加门店')],
  };
  const order: FirstStep = {
    title: t('Order your first visits', '发布第一个探店订单'),
    state: stateOf(orders, (it) => it.openedAt !== null),
    detail: t(
      'Say what you offer, and pay into escrow. Slots that are not completed are refunded.',
      '写明福利和报酬，款项由平台托管，未完成的名额全额退回。',
    ),
    action: draft
      ? [`/orders/${draft.id}`, t('Pay the draft', '去支付')]
      : ['/orders/new', t('Write an order', '去发布')],
  };
  return <FirstSteps title={t('Getting started', '新手指引')} steps={[store, order]} />;
}
