import type { Money } from './money';

/** What one slot costs the merchant: the influencer's reward and the platform's fee. */
export class Price {
  constructor(
    readonly reward: Money,
    readonly fee: Money,
  ) {}

  of(slots: number): Money {
    return this.reward.plus(this.fee).times(slots);
  }
}

/** What a slot costs when it is taken by a channel with at least this many followers. */
interface PriceTier {
  readonly minFollowers: number;
  readonly reward: Money;
  readonly fee: Money;
}

/** The price for anyone who qualifies, and the higher ones for larger channels, lowest first. */
export interface PriceList {
  readonly price: Price;
  readonly tiers: readonly PriceTier[];
}

export function priceFor({ price, tiers }: PriceList, followers: number): Price {
  const tier = tiers.findLast(({ minFollowers }) => followers >= minFollowers);
  return tier ? new Price(tier.reward, tier.fee) : price;
}

/** What escrow holds for each slot, since nobody knows yet who will take it. */
export const highestPrice = (list: PriceList): Price => priceFor(list, Infinity);
