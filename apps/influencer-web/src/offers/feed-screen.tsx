import {
  Button,
  categoryNames,
  entriesOf,
  type InfluencerPaths,
  type QueryOf,
  Rows,
  SearchBox,
  t,
  useFilters,
} from '@tandian/ui';
import { PhoneReminder } from '@tandian/ui/customer';
import { DotLoading, InfiniteScroll } from 'antd-mobile';
import type { ReactNode } from 'react';
import { api } from '../api';
import { Screen, Segments } from '../elements/screen';
import { GettingStarted } from '../me/getting-started';
import { OfferCard } from './offer-card';
import { Picker, PlatformPicker } from './picker';
import { AskForCity, CityPicker, rememberedCity, useHere } from './whereabouts';

type Filters = Pick<
  QueryOf<InfluencerPaths['/offers']['get']>,
  'q' | 'city' | 'category' | 'platform' | 'sort'
> & { only?: 'eligible' | 'favourite' | 'invited' };

export function FeedScreen(): ReactNode {
  const [{ q, category, platform, only, ...asked }, filter] = useFilters<Filters>();
  const here = useHere().data;
  const city = asked.city ?? rememberedCity();
  const usualSort = here ? 'distance' : 'recency';
  const sort: Filters['sort'] = asked.sort && asked.sort !== 'distance' ? asked.sort : usualSort;
  const cityChoice = { city, onChange: (city?: string) => filter({ city }) };
  const query = { ...here, q, city, category, platform, sort, ...(only && { [only]: 'true' }) };
  const offers = api.useList('/offers', { query }, { keepPrevious: true });

  return (
    <Screen title={t('Discover', '发现')} extra={<CityPicker {...cityChoice} />}>
      <GettingStarted />
      <SearchBox hint={t('Search stores, dishes, perks', '搜索门店、菜品、福利')} />
      <Segments
        options={[['', t('All', '全部')], ...entriesOf(categoryNames)]}
        value={category ?? ''}
        onChange={(it) => filter({ category: it || undefined })}
      />
      <div className="filters">
        <Picker
          label={t('Sort by', '排序')}
          options={{
            ...(here && { distance: t('Nearest', '离我最近') }),
            recency: t('Newest', '最新发布'),
            reward: t('Best paid', '报酬最高'),
          }}
          value={sort}
          onChange={(sort) => filter({ sort })}
        />
        <PlatformPicker value={platform} onChange={(platform) => filter({ platform })} />
        <Picker
          label={t('Show', '范围')}
          options={{
            '': t('All offers', '全部招募'),
            eligible: t('I qualify', '我能参加的'),
            favourite: t('Favourites', '我收藏的'),
            invited: t('Invited', '邀请我的'),
          }}
          value={only}
          onChange={(only) => filter({ only })}
        />
      </div>
      <AskForCity {...cityChoice} />
      <PhoneReminder />
      <Rows
        from={{ ...offers, hasMore: false }}
        empty={t(
          'No offer fits. Try another city or fewer filters.',
          '没有符合条件的招募，换个城市或条件试试。',
        )}
      >
        {(offer) => <OfferCard offer={offer} />}
      </Rows>
      <InfiniteScroll
        hasMore={offers.hasMore}
        loadMore={async () => void (await offers.loadMore())}
      >
        {(hasMore, hasFailed, retry) =>
          hasFailed ? (
            <Button onClick={retry}>{t('Try again', '重试')}</Button>
          ) : (
            hasMore && <DotLoading />
          )
        }
      </InfiniteScroll>
    </Screen>
  );
}
