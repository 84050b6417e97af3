import { type Dto, type Listing, Loaded, nameOf, Panel, Row, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';

interface Matter {
  readonly title: string;
  readonly to: string;
  readonly list: Listing<unknown>;
  readonly names: string[] | undefined;
}

/** Of a list, the records on which the merchant can take `action`. */
const matter = <Item extends { actions: string[] }>(
  title: string,
  to: string,
  list: Listing<Item>,
  action: string,
  name: (item: Item) => string,
): Matter => ({
  title,
  to,
  list,
  names: list.data?.filter(({ actions }) => actions.includes(action)).map(name),
});

const withStatus = <const Status,>(
  status: Status,
): { query: { status: Status; limit: number } } => ({
  query: { status, limit: 100 },
});

function useUnreadMessages(): Matter {
  const list = api.useList('/tasks', { query: { unfinished: 'true', limit: 100 } });
  const unread = list.data?.filter(({ conversation }) => conversation?.unread);
  const [first, ...others] = unread ?? [];
  return {
    title: t('Unread messages', '留言未读'),
    to: first && others.length === 0 ? `/tasks/${first.id}` : '/tasks',
    list,
    names: unread?.map(({ influencer }) => nameOf(influencer)),
  };
}

export function Attention(): ReactNode {
  const who = ({ influencer }: Dto['Task']): string => nameOf(influencer);
  const claimed = api.useList('/tasks', withStatus('claimed'));
  const matters = [
    useUnreadMessages(),
    matter(
      t('Content to accept', '内容待验收'),
      '/tasks?status=approved',
      api.useList('/tasks', withStatus('approved')),
      'accept',
      who,
    ),
    matter(
      t('Applicants to pick', '达人待选择'),
      '/tasks?status=applied',
      api.useList('/tasks', withStatus('applied')),
      'pick',
      who,
    ),
    matter(
      t('Drafts to review', '草稿待审核'),
      '/tasks?status=draft_submitted',
      api.useList('/tasks', withStatus('draft_submitted')),
      'approve_draft',
      who,
    ),
    matter(
      t('Disputes', '争议处理中'),
      '/tasks?status=disputed',
      api.useList('/tasks', withStatus('disputed')),
      'give_evidence',
      who,
    ),
    matter(
      t('Bookings to confirm', '预约待确认'),
      '/tasks?status=claimed',
      claimed,
      'confirm_booking',
      who,
    ),
    matter(t('Visits to expect', '达人待到店'), '/tasks?status=claimed', claimed, 'check_in', who),
    matter(
      t('Drafts to pay', '订单待支付'),
      '/orders?status=draft',
      api.useList('/orders', withStatus('draft')),
      'pay',
      (it) => it.title,
    ),
    matter(
      t('Campaigns to pay', '多店活动待支付'),
      '/orders',
      api.useList('/campaigns'),
      'pay',
      (it) => it.title,
    ),
    matter(
      t('Stores to correct', '门店待修改'),
      '/stores?status=rejected',
      api.useList('/stores', withStatus('rejected')),
      'resubmit',
      (it) => it.name,
    ),
    matter(
      t('Stores offered to you', '门店待接收'),
      '/stores?tab=transfers',
      api.useList('/transfers', withStatus('offered')),
      'accept',
      (it) => it.storeName,
    ),
  ];
  const all = {
    data: matters.every(({ names }) => names)
      ? matters.filter(({ names }) => names?.length)
      : undefined,
    error: matters.find(({ list }) => list.error)?.list.error ?? null,
    refetch: () => matters.forEach(({ list }) => list.refetch()),
  };
  return (
    <Panel title={t('Needs your attention', '待办事项')}>
      <Loaded from={all}>
        {(waiting) =>
          waiting.length === 0 ? (
            <small>{t('Nothing is waiting for you.', '暂无待办。')}</small>
          ) : (
            waiting.map(({ title, to, names = [], list }) => (
              <Row
                key={title}
                to={to}
                title={title}
                detail={[...new Set(names)].slice(0, 3).join(t(', ', '、'))}
              >
                <span className="badge">
                  {names.length}
                  {list.hasMore && '+'}
                </span>
              </Row>
            ))
          )
        }
      </Loaded>
    </Panel>
  );
}
