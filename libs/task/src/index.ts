export {
  cityDto,
  invitationDto,
  offerDetailDto,
  offerDto,
  progressDto,
} from './application/dto/offer-dto';
export { creditChangeDto, influencerDto, standingDto } from './application/dto/standing-dto';
export { linkDto, taskDto, toLinkDto } from './application/dto/task-dto';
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
export { Rating } from './domain/task/rating';
export { Results } from './domain/task/results';
export { ActionUnavailable, taskLifeCycle } from './domain/task/task-life-cycle';
export { taskRejectionReasons, taskStatuses } from './domain/task/task-status';
export { InvalidBooking, TooFarFromStore, UnknownCheckInCode } from './domain/task/visit';
export * from './task-context';
