import { type Money, Price, type PriceList } from '@tandian/kernel';
import type { OrderRules } from '../order-rules';
import type { TermValues } from './terms';

/** What a slot with this reward costs. */
export type PricingPolicy = (reward: Money) => Price;

export const percentageFee =
  (rules: Pick<OrderRules, 'feeBasisPoints' | 'minimumFee'>): PricingPolicy =>
  (reward) =>
    new Price(reward, reward.share(rules.feeBasisPoints).atLeast(rules.minimumFee));

export const priceListOf = (
  { reward, rewardTiers }: Pick<TermValues, 'reward' | 'rewardTiers'>,
  pricing: PricingPolicy,
): PriceList => ({
  price: pricing(reward),
  tiers: rewardTiers.map((tier) => ({ ...tier, fee: pricing(tier.reward).fee })),
});
