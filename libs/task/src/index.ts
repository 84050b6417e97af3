export { conversationDto, messageDto } from './application/dto/message-dto';
export {
  audienceDto,
  cityDto,
  favouriteDto,
  invitationDto,
  offerDetailDto,
  offerDto,
  progressDto,
  publicOfferDto,
} from './application/dto/offer-dto';
export { pastPostDto } from './application/dto/past-post-dto';
export { redemptionDto, tillDto } from './application/dto/redemption-dto';
export { returnDto, returnLineDto } from './application/dto/return-dto';
export { creditChangeDto, influencerDto, standingDto } from './application/dto/standing-dto';
export { linkDto, taskDto, toLinkDto } from './application/dto/task-dto';
export { LocationRequired, offerSorts, returnGroupings } from './application/task-queries';
export { CUSTOMER_CODE_DIGITS } from './domain/allocation/allocate-slot';
export { NotEligible } from './domain/allocation/eligibility';
export {
  ConversationClosed,
  ConversationPrivate,
  EmptyMessage,
  messageLimits,
} from './domain/conversation/conversation';
export { AlreadyInvited, OfferClosed, OfferFull, offerStatuses } from './domain/offer/offer';
export {
  CustomerCodeNotInUse,
  redemptionLifeCycle,
  TooLateToUndo,
  UnknownCustomerCode,
} from './domain/redemption/redemption';
export { NotReversible } from './domain/standing/credit-history';
export type * from './domain/task-rules';
export { BookingChanged, InvalidBooking, OutsideVisitingHours } from './domain/task/booking';
export {
  ContentAlreadyUsed,
  FullLinkRequired,
  InvalidLiveStream,
  NotAPost,
  NotLabelledAsAd,
} from './domain/task/content';
export { Rating } from './domain/task/rating';
export { Results } from './domain/task/results';
export { ProofChanged } from './domain/task/results-proof';
export { ActionUnavailable, taskLifeCycle } from './domain/task/task-life-cycle';
export { pitchLimits } from './domain/task/task-state';
export { taskRejectionReasons, taskStatuses } from './domain/task/task-status';
export { TooFarFromStore, UnknownCheckInCode } from './domain/task/visit';
export * from './task-context';
