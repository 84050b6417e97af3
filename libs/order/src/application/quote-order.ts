import type { Money } from '@tandian/kernel';
import { assertSlotsAllowed } from '../domain/order/terms';
import { type QuoteDto, toQuoteDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface QuoteOrderQuery {
  slots: number;
  reward: Money;
}

export const quoteOrder =
  ({ pricing, rules }: Pick<OrderPorts, 'pricing' | 'rules'>) =>
  ({ slots, reward }: QuoteOrderQuery): QuoteDto => {
    assertSlotsAllowed(slots, rules);
    return toQuoteDto(pricing(reward), slots);
  };
