import type { Money } from '@tandian/kernel';
import { priceListOf } from '../domain/order/pricing';
import {
  assertSlotsAllowed,
  assertTiersRise,
  lowestFirst,
  type RewardTier,
} from '../domain/order/terms';
import { type QuoteDto, toQuoteDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface QuoteOrderQuery {
  slots: number;
  reward: Money;
  rewardTiers?: readonly RewardTier[];
  /** For a campaign, in which each store has this many slots. */
  stores?: number;
}

export const quoteOrder =
  ({ pricing, rules }: Pick<OrderPorts, 'pricing' | 'rules'>) =>
  ({ slots, reward, stores, ...query }: QuoteOrderQuery): QuoteDto => {
    const rewardTiers = lowestFirst(query.rewardTiers);
    assertSlotsAllowed(slots, rules);
    assertTiersRise({ minFollowers: 0, reward }, rewardTiers);
    return toQuoteDto(priceListOf({ reward, rewardTiers }, pricing), slots, stores);
  };
