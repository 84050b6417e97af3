import type { Viewer } from '@tandian/kernel';
import { BillingProfile } from '../domain/billing-profile';
import type { Buyer, BuyerDetails } from '../domain/buyer';
import type { BillingPorts } from './ports';

export const changeBillingDetails =
  ({ profiles, merchants }: Pick<BillingPorts, 'profiles' | 'merchants'>) =>
  ({ by, buyer }: { by: Viewer; buyer: Buyer }): Promise<BuyerDetails> =>
    merchants.whilePresent(by.accountId, async () => {
      const first = BillingProfile.of({ id: by.accountId, buyer });
      await profiles.updateOrStart(first, (profile) => profile.changeBuyer(buyer));
      return buyer.details;
    });
