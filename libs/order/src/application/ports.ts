import type { Clock, Uploads } from '@tandian/kernel';
import type { CampaignRepository } from '../domain/campaign/campaign';
import type { OrderRules } from '../domain/order-rules';
import type { OrderRepository } from '../domain/order/order-repository';
import type { PricingPolicy } from '../domain/order/pricing';
import type { Escrow } from './gateways/escrow';
import type { Venues } from './gateways/venues';

export interface OrderPorts {
  readonly orders: OrderRepository;
  readonly campaigns: CampaignRepository;
  readonly uploads: Uploads;
  readonly venues: Venues;
  readonly escrow: Escrow;
  readonly pricing: PricingPolicy;
  readonly clock: Clock;
  readonly rules: OrderRules;
}
