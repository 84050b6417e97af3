import type { Dto } from './api/audiences';
import { apiUrl } from './api/request';
import defaultLogo from './elements/logo.svg';
import { t } from './language';

export const brandName = ({ name }: Dto['Brand']): string => name ?? t('Tandian', '探店');

export const logoUrl = ({ logoId }: Dto['Brand']): string =>
  logoId ? `${apiUrl}/images/${logoId}?size=thumbnail` : defaultLogo;

/** Gives the operator's colour to the style sheets and the browser's bar, and the logo to its tab. */
export function wearBrand(brand: Dto['Brand']): void {
  const { primary, tint, soft } = brand.palette;
  for (const [name, shade] of Object.entries({ brand: primary, link: primary, tint, soft }))
    document.documentElement.style.setProperty(`--${name}`, shade);
  document.querySelector('meta[name=theme-color]')?.setAttribute('content', primary);
  const icon = document.querySelector('link[rel=icon]');
  if (icon?.getAttribute('href') !== logoUrl(brand)) icon?.setAttribute('href', logoUrl(brand));
}
