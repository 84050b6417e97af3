import type { ReactNode } from 'react';
import type { Dto } from '../../api/audiences';
import { OutsideLink } from '../../elements/layout';
import { Action } from '../../forms/action';
import { ChoiceField, TextField } from '../../forms/fields';
import type { Bound } from '../../forms/form';
import { t } from '../../language';
import { takeFix } from '../../locate';
import { mapUrlOf } from '../../records/terms';
import { coordinateSources } from './coordinates';
import { locationSoFar, type LocationValues } from './location-values';
import { LocationWarnings } from './location-warnings';
import { PasteField } from './paste-field';

interface LocationFieldsProps {
  readonly field: {
    (name: 'lat' | 'lng'): Bound<string>;
    (name: 'system'): Bound<LocationValues['system']>;
    (name: 'locationAccuracyMetres'): Bound<number | null>;
  };
  readonly city: string;
}

/** Every way of saying where a store is. Each fills in the same three fields, where it can be checked. */
export function LocationFields({ field, city }: LocationFieldsProps): ReactNode {
  const [lat, lng, system] = [field('lat'), field('lng'), field('system')];
  const accuracy = field('locationAccuracyMetres');
  const location = locationSoFar({ lat: lat.value, lng: lng.value, system: system.value });

  function moveTo(place: Dto['Location'], accuracyMetres: number | null = null): void {
    lat.onChange(place.lat.toFixed(6));
    lng.onChange(place.lng.toFixed(6));
    system.onChange(place.system);
    accuracy.onChange(accuracyMetres);
  }

  const typedInto = (degrees: Bound<string>): Bound<string> => ({
    ...degrees,
    onChange(typed) {
      degrees.onChange(typed);
      accuracy.onChange(null);
    },
  });

  return (
    <>
      <PasteField onRead={moveTo} />
      <div className="inline">
        <Action
          changesNothing
          label={t('I am at the store', '使用当前位置')}
          run={async () => {
            const fix = await takeFix();
            moveTo(fix.location, fix.accuracyMetres);
          }}
        />
      </div>
      <div className="field-row">
        <TextField {...typedInto(lat)} label={t('Latitude', '纬度')} placeholder="30.2561" />
        <TextField {...typedInto(lng)} label={t('Longitude', '经度')} placeholder="120.1652" />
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
        <LocationWarnings of={{ city, location, locationAccuracyMetres: accuracy.value }} />
      )}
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
