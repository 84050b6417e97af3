import { newId } from '../ids';

const someone = (party) => () => ({ party, accountId: newId() });

export const aMerchant = someone('merchant');
export const anInfluencer = someone('influencer');
export const aMemberOfStaff = someone('staff');
