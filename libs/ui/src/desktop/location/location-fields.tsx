import type { ReactNode } from 'react';
import type { Dto } from '../../api/audiences';
import { OutsideLink } from '../../elements/layout';
import { Action } from '../../forms/action';
import { ChoiceField, TextField } from '../../forms/fields';
import type { Bound } from '../../forms/form';
import { t } from '../../language';
import { locate } from '../../locate';
import { mapUrlOf } from '../../records/terms';
import { coordinateSources } from './coordinates';
import { locationSoFar, type LocationValues } from './location-values';
import { PasteField } from './paste-field';

type LocationFieldsProps = { readonly [Name in keyof LocationValues]: Bound<LocationValues[Name]> };

/** Every way of saying where a store is. Each fills in the same three fields, where it can be checked. */
export function LocationFields({ lat, lng, system }: LocationFieldsProps): ReactNode {
  const location = locationSoFar({ lat: lat.value, lng: lng.value, system: system.value });

  function moveTo(place: Dto['Location']): void {
    lat.onChange(place.lat.toFixed(6));
    lng.onChange(place.lng.toFixed(6));
    system.onChange(place.system);
  }

  return (
    <>
      <PasteField onRead={moveTo} />
      <div className="inline">
        <Action
          changesNothing
          label={t('I am at the store', '使用当前位置')}
          run={async () => moveTo(await locate())}
        />
      </div>
      <div className="field-row">
        <TextField {...lat} label={t('Latitude', '纬度')} placeholder="30.2561" />
        <TextField {...lng} label={t('Longitude', '经度')} placeholder="120.1652" />
      </div>
      <ChoiceField
        {...system}
        label={t('Where the coordinates are from', '坐标来源')}
        hint={t(
          'Maps differ by up to a kilometre, and influencers check in by location.',
          '不同地图的坐标可相差数百米，会影响达人定位签到。',
        )}
        options={coordinateSources}
      />
      {location && (
        <p>
          <OutsideLink to={mapUrlOf(location)}>
            {t('Check this spot on a map', '在地图中核对该位置')}
          </OutsideLink>
        </p>
      )}
    </>
  );
}
