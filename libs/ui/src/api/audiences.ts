import type * as admin from './generated/admin';
import type * as influencer from './generated/influencer';
import type * as merchant from './generated/merchant';
import { typedApi } from './typed-api';

export type MerchantPaths = merchant.paths;
export type InfluencerPaths = influencer.paths;
export type AdminPaths = admin.paths;

/** Every named record of the three APIs. A name means the same in each. */
export type Dto = admin.components['schemas'] &
  Omit<merchant.components['schemas'], keyof admin.components['schemas']> &
  Omit<
    influencer.components['schemas'],
    keyof admin.components['schemas'] | keyof merchant.components['schemas']
  >;

type CustomerPaths = Pick<MerchantPaths, keyof MerchantPaths & keyof InfluencerPaths>;

/** For the screens that merchants and influencers share. */
export const customerApi = typedApi<CustomerPaths>();

/** For the screens that the merchant portal and the review console share. */
export const desktopApi = typedApi<Pick<MerchantPaths, keyof MerchantPaths & keyof AdminPaths>>();

/** For the screens that all three clients have. */
export const commonApi = typedApi<Pick<AdminPaths, keyof AdminPaths & keyof CustomerPaths>>();
