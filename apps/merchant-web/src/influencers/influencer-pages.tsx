import {
  Action,
  Avatar,
  categoryNames,
  ConfirmedAction,
  type Dto,
  Facts,
  FormAction,
  Loaded,
  type MerchantPaths,
  nameOf,
  Panel,
  platformNames,
  type QueryOf,
  roughly,
  t,
  useFilters,
  useRecordId,
} from '@tandian/ui';
import {
  actionsTitle,
  Channels,
  type Column,
  ListTable,
  nothingFound,
  Page,
  PageTabs,
  PastPosts,
  SearchFilter,
  SelectField,
  SelectFilter,
  TaskTable,
  trackRecordOf,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';

type Influencer = Dto['Influencer'];

const influencersLink = ['/influencers', t('Influencers', '达人')] as const;

const interestsOf = ({ interests }: Influencer): string =>
  interests.map((it) => categoryNames[it]).join(t(', ', '、'));

function Invite({ influencerId }: { influencerId: string }): ReactNode {
  const [{ orderId }] = useFilters<{ orderId: string }>();
  const { data: orders = [] } = api.useList('/orders', { query: { status: 'open', limit: 100 } });
  return (
    <FormAction
      label={t('Invite', '邀请')}
      disabled={orders.length === 0}
      done={t('Invitation sent', '邀请已发送')}
      initial={{ id: orderId ?? orders[0]?.id ?? '' }}
      submit={({ id }) => api.post('/orders/{id}/invitations', { id, body: { influencerId } })}
    >
      {(field) => (
        <SelectField
          {...field('id')}
          label={t('To which open order', '招募中的订单')}
          options={Object.fromEntries(orders.map((it) => [it.id, `${it.title} · ${it.storeName}`]))}
        />
      )}
    </FormAction>
  );
}

const actionsOn = ({ id, blocked }: Influencer): ReactNode =>
  blocked ? (
    <Action
      label={t('Unblock', '取消屏蔽')}
      run={() => api.post('/influencers/{id}/unblock', { id })}
    />
  ) : (
    <div className="inline">
      <Invite influencerId={id} />
      <ConfirmedAction
        look="quiet"
        label={t('Block', '屏蔽')}
        explanation={t(
          'They will not be able to claim your offers.',
          '屏蔽后，该达人无法领取你的招募。',
        )}
        run={() => api.post('/influencers/{id}/block', { id })}
      />
    </div>
  );

const columns: Column<Influencer>[] = [
  [
    t('Influencer', '达人'),
    (it) => (
      <div className="with-picture">
        <Avatar of={it} />
        <div>
          <Link to={`/influencers/${it.id}`}>{nameOf(it)}</Link>
          <small>{trackRecordOf(it)}</small>
        </div>
      </div>
    ),
  ],
  [t('Channels', '达人账号'), (it) => <Channels of={it} />],
  [t('City', '城市'), ({ city }) => city],
  [t('Interests', '擅长品类'), interestsOf],
  [actionsTitle, actionsOn],
];

const followerSteps = Object.fromEntries(
  [1e3, 1e4, 5e4, 1e5, 1e6].map((it) => [it, `≥ ${roughly(it)}`]),
);

function Search(): ReactNode {
  const [{ q, city, platform, category, minFollowers }] =
    useFilters<QueryOf<MerchantPaths['/influencers']['get']>>();
  return (
    <ListTable
      from={api.useList('/influencers', { query: { q, city, platform, category, minFollowers } })}
      filters={
        <>
          <SearchFilter label={t('Nickname', '昵称')} />
          <SearchFilter name="city" label={t('City', '城市')} />
          <SelectFilter name="platform" label={t('Platform', '平台')} options={platformNames} />
          <SelectFilter name="category" label={t('Category', '品类')} options={categoryNames} />
          <SelectFilter
            name="minFollowers"
            label={t('Followers', '粉丝数')}
            options={followerSteps}
          />
        </>
      }
      columns={columns}
      empty={nothingFound}
    />
  );
}

function Blocked(): ReactNode {
  return (
    <ListTable
      from={api.useList('/blocked-influencers')}
      columns={columns}
      empty={t('You have blocked nobody.', '没有屏蔽任何达人。')}
    />
  );
}

export function InfluencersPage(): ReactNode {
  return (
    <Page title={influencersLink[1]}>
      <PageTabs
        tabs={{
          search: [t('Find', '找达人'), <Search />],
          blocked: [t('Blocked', '已屏蔽'), <Blocked />],
        }}
      />
    </Page>
  );
}

export function InfluencerPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/influencers/{id}', { id })}>
      {(it) => (
        <Page
          title={nameOf(it)}
          parent={influencersLink}
          status={<Avatar of={it} />}
          extra={actionsOn(it)}
        >
          <Panel>
            <Facts
              of={[
                [t('Record', '履约记录'), trackRecordOf(it)],
                [t('Channels', '达人账号'), <Channels of={it} />],
                [t('City', '城市'), it.city],
                [t('Interests', '擅长品类'), interestsOf(it)],
              ]}
            />
          </Panel>
          <PastPosts influencerId={id} />
          <TaskTable title={t('Tasks for my stores', '合作记录')} scope={{ influencerId: id }} />
        </Page>
      )}
    </Loaded>
  );
}
