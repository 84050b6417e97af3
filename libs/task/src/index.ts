export { cityDto, offerDetailDto, offerDto, progressDto } from './application/dto/offer-dto';
export { creditChangeDto, influencerDto, standingDto } from './application/dto/standing-dto';
export { linkDto, taskDto, toLinkDto } from './application/dto/task-dto';
export { invitationDto } from './application/influencers/invite-influencer';
export { LocationRequired, offerSorts } from './application/task-queries';
export { NotEligible } from './domain/allocation/eligibility';
export { AlreadyInvited, OfferClosed, OfferFull, offerStatuses } from './domain/offer/offer';
export { NotReversible } from './domain/standing/credit-history';
export type * from './domain/task-rules';
export {
  ContentAlreadyUsed,
  FullLinkRequired,
  InvalidLiveStream,
  NotAPost,
  NotLabelledAsAd,
} from './domain/task/content';
export { ActionUnavailable } from './domain/task/task-guards';
export { taskLifeCycle, taskRejectionReasons, taskStatuses } from './domain/task/task-life-cycle';
export { InvalidBooking, TooFarFromStore, UnknownCheckInCode } from './domain/task/visit';
export * from './task-context';
