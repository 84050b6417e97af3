import type { PlatformFor } from '@tandian/context';
import type { GeocoderSettings } from '@tandian/settings';
import { AddressSearchOff, type Geocoder } from '../../application/gateways/geocoder';
import { httpGeocoder } from './http-geocoder';
import { rationedGeocoder } from './rationed-geocoder';

export const configuredGeocoder = (
  settings: GeocoderSettings | undefined,
  platform: Pick<PlatformFor<never>, 'publicUrl' | 'logger' | 'rateLimits' | 'clock'>,
): Geocoder =>
  settings
    ? rationedGeocoder(httpGeocoder(settings, platform), settings.perSecond, platform)
    : { find: () => Promise.reject(AddressSearchOff()) };
