import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSettled } from '../../address';
import { desktopApi, type Dto } from '../../api/audiences';
import { Problem } from '../../api/problem';
import { Notice } from '../../elements/layout';
import { t } from '../../language';

type Whereabouts = Pick<Dto['Store'], 'city' | 'location' | 'locationAccuracyMetres'>;

/** The server's reasons to doubt a location. They keep nobody from saving. */
export function LocationWarnings({ of }: { of: Whereabouts }): ReactNode {
  const { city, location, locationAccuracyMetres } = of;
  const asked = useSettled(
    JSON.stringify({ city: city.trim() || undefined, location, locationAccuracyMetres }),
  );
  const { data = [], error } = useQuery({
    queryKey: ['location warnings', asked],
    queryFn: () => desktopApi.post('/locations/check', { body: JSON.parse(asked) as Whereabouts }),
    staleTime: 'static',
    placeholderData: keepPreviousData,
  });
  // What would be refused on saving, such as swapped numbers, is better said now.
  const objections = error instanceof Problem ? error.errors : [];
  const warnings = [...data.map((it) => it.detail), ...objections.map((it) => it.message)];
  return (
    <div className="location-warnings" role="status" hidden={warnings.length === 0}>
      <Notice title={t('Is this the right place?', '位置是否正确？')}>{warnings.join('\n')}</Notice>
    </div>
  );
}
