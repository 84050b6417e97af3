import type { Dto } from '../../api/audiences';
import { t } from '../../language';
import { platform } from '../../platform';

export const usualCoordinateSource = (): Dto['Location']['system'] =>
  platform().country === 'CN' ? 'gcj02' : 'wgs84';

export const coordinateSources = {
  gcj02: t('Amap or Tencent', '高德 / 腾讯'),
  bd09: t('Baidu', '百度'),
  wgs84: t('GPS', 'GPS'),
};

export const coordinatesText = ({ lat, lng, system }: Dto['Location']): string =>
  `${lat.toFixed(5)}, ${lng.toFixed(5)} · ${coordinateSources[system]}`;
