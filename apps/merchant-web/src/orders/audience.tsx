import { count, type Dto, Notice, parseCount, t, useSettled } from '@tandian/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api';

interface Props {
  readonly platform: Dto['Order']['platform'];
  /** As typed. */
  readonly minFollowers: string;
  readonly stores: readonly Dto['Store'][];
}

/** Says how many influencers the terms leave, before any money is paid for an order that nobody can take. */
export function Audience({ platform, stores, ...typed }: Props): ReactNode {
  const [minFollowers, storeIds] = [useSettled(typed.minFollowers), stores.map(({ id }) => id)];
  const { data } = useQuery({
    queryKey: ['audience', platform, minFollowers, storeIds],
    queryFn: () =>
      api.post('/audience-counts', {
        body: { platform, storeIds, minFollowers: parseCount(minFollowers, 'minFollowers') },
      }),
  });
  if (!data) return null;
  const [total, nearby] = [count(data.total), count(data.nearby)];
  return data.total === 0 ? (
    <Notice>
      {t(
        'No influencer qualifies yet. Try fewer followers, or another platform.',
        '目前没有符合条件的达人，可以降低粉丝要求或换个平台。',
      )}
    </Notice>
  ) : (
    <small aria-live="polite">
      {t(
        `Influencers who qualify: ${total}, of whom ${nearby} in the same city.`,
        `目前有 ${total} 位达人符合条件，其中同城 ${nearby} 位。`,
      )}
    </small>
  );
}
