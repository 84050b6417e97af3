import type { Dto } from './api/audiences';
import { t } from './language';

export const locate = (): Promise<Dto['Location']> =>
  new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve({ lat: coords.latitude, lng: coords.longitude, system: 'wgs84' }),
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
