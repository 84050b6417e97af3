import type { Dto } from './api/audiences';
import { t } from './language';

interface Fix {
  readonly location: Dto['Location'];
  /** How far off the device says that it may be. */
  readonly accuracyMetres: number;
}

export const takeFix = (): Promise<Fix> =>
  new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) =>
        resolve({
          location: { lat: coords.latitude, lng: coords.longitude, system: 'wgs84' },
          accuracyMetres: Math.round(coords.accuracy),
        }),
      () =>
        reject(
          new Error(
            t(
              'Your location is not available. Allow it for this site, and try again.',
              '无法获取位置，请允许本网站使用定位后重试。',
            ),
          ),
        ),
      { enableHighAccuracy: true, timeout: 10_000, maximumAge: 30_000 },
    ),
  );

export const locate = async (): Promise<Dto['Location']> => (await takeFix()).location;
