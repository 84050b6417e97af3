import { type Money, Price } from '@tandian/kernel';
import type { OrderRules } from '../order-rules';

/** What a slot with this reward costs. */
export type PricingPolicy = (reward: Money) => Price;

export const percentageFee =
  (rules: Pick<OrderRules, 'feeBasisPoints' | 'minimumFee'>): PricingPolicy =>
  (reward) =>
    new Price(reward, reward.share(rules.feeBasisPoints).atLeast(rules.minimumFee));
