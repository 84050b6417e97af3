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
