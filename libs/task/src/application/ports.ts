import type { Clock, Uploads } from '@tandian/kernel';
import type { AllocationRules, Allocations } from '../domain/allocation/allocate-slot';
import type { ConversationRepository } from '../domain/conversation/conversation';
import type { OfferRepository } from '../domain/offer/offer';
import type { RedemptionRepository } from '../domain/redemption/redemption';
import type { CountedRatings } from '../domain/standing/counted-rating';
import type { StandingRepository } from '../domain/standing/standing';
import type { TaskRepository } from '../domain/task/task-repository';
import type { Blocks } from './gateways/blocks';
import type { Erasures } from './gateways/erasures';
import type { Favourites } from './gateways/favourites';
import type { Influencers } from './gateways/influencers';
import type { Orders } from './gateways/orders';
import type { Screenshots } from './gateways/screenshots';
import type { Stores } from './gateways/stores';
import type { Suspensions } from './gateways/suspensions';
import type { TaskViews } from './task-views';

export interface TaskPorts extends AllocationRules {
  readonly offers: OfferRepository;
  readonly tasks: TaskRepository;
  readonly conversations: ConversationRepository;
  readonly redemptions: RedemptionRepository;
  readonly favourites: Favourites;
  readonly standings: StandingRepository;
  readonly allocations: Allocations;
  readonly blocks: Blocks;
  readonly screenshots: Screenshots;
  readonly countedRatings: CountedRatings;
  readonly erasures: Erasures;
  readonly influencers: Influencers;
  readonly suspensions: Suspensions;
  readonly orders: Orders;
  readonly stores: Stores;
  readonly uploads: Uploads;
  readonly views: TaskViews;
  readonly clock: Clock;
  readonly timeZone: string;
}
