import { lazy, type ReactNode, Suspense } from 'react';
import type { Dto } from '../../api/audiences';
import { OutsideLink } from '../../elements/layout';
import { Action } from '../../forms/action';
import { ChoiceField, Remark, TextField } from '../../forms/fields';
import type { Bound } from '../../forms/form';
import { t } from '../../language';
import { takeFix } from '../../locate';
import { platform } from '../../platform';
import { mapUrlOf } from '../../records/terms';
import { AddressSearch } from './address-search';
import { coordinateSources } from './coordinates';
import { locationSoFar, type LocationValues } from './location-values';
import { LocationWarnings } from './location-warnings';
import './location.css';
import { PasteField } from './paste-field';

// Leaflet is loaded only where the operator has given it tiles.
const PinMap = lazy(() => import('./pin-map'));

interface LocationFieldsProps {
  readonly field: {
    (name: 'lat' | 'lng'): Bound<string>;
    (name: 'system'): Bound<LocationValues['system']>;
    (name: 'locationAccuracyMetres'): Bound<number | null>;
  };
  readonly city: string;
  readonly address: string;
}

/** Every way of saying where a store is. Each fills in the same three fields, where it can be checked. */
export function LocationFields({ field, city, address }: LocationFieldsProps): ReactNode {
  const { addressSearch, tiles } = platform().maps;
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
        {addressSearch && (
          <AddressSearch service={addressSearch} {...{ city, address }} onPick={moveTo} />
        )}
      </div>
      {tiles && (
        <div className="field">
          <Suspense fallback={<div className="pin-map" />}>
            <PinMap {...{ tiles, city, location }} onMove={moveTo} />
          </Suspense>
          <Remark
            hint={`${t("Click the map, or drag the pin, to the store's door.", '点击地图或拖动图钉，对准门店入口。')} ${tiles.attribution}`}
          />
        </div>
      )}
      <div className="field-row">
        <TextField
          {...typedInto(lat)}
          required
          label={t('Latitude', '纬度')}
          placeholder="30.2561"
        />
        <TextField
          {...typedInto(lng)}
          required
          label={t('Longitude', '经度')}
          placeholder="120.1652"
        />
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
