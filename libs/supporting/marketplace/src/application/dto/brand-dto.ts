import { values } from '@tandian/contracts';
import { z } from 'zod';
import { DEFAULT_COLOUR, paletteOf } from '../../domain/colour';
import { versionInForce } from '../../domain/legal-document';
import type { MarketplaceState } from '../../domain/marketplace';

export const profileFields = {
  name: z.string().nullable(),
  logoId: values.imageId.nullable(),
  colour: z.string().nullable().meta({ example: DEFAULT_COLOUR }),
  supportContact: z.string().nullable().meta({ example: '400-000-0000' }),
  filingNumber: z.string().nullable().meta({ example: '浙ICP备00000000号-1' }),
};

export const brandDto = z
  .object({
    ...profileFields,
    palette: z
      .object({ primary: z.string(), strong: z.string(), tint: z.string(), soft: z.string() })
      .meta({
        description:
          'Shades of the colour. `primary` and `strong` are readable on white and on `tint`.',
        example: paletteOf(DEFAULT_COLOUR),
      }),
    termsVersion: z.int().nullable(),
    privacyVersion: z.int().nullable(),
  })
  .meta({ id: 'Brand', description: 'What the operator has set. All text in it is plain text.' });
export type BrandDto = z.output<typeof brandDto>;

export const toBrandDto = ({ profile, documents }: MarketplaceState): BrandDto => ({
  ...profile,
  palette: paletteOf(profile.colour ?? DEFAULT_COLOUR),
  termsVersion: versionInForce(documents.terms),
  privacyVersion: versionInForce(documents.privacy),
});
