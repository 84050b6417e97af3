export * from './account-context';
export * from './application/dto/account-dto';
export * from './application/dto/channel-dto';
export * from './application/dto/sign-in-dto';
export { businessDto, memberDto } from './application/dto/team-dto';
export type * from './domain/account-rules';
export { accountLifeCycle, accountStatuses } from './domain/account/account';
export * from './domain/account/account-refusals';
export * from './domain/account/email';
export * from './domain/account/password';
export { genders } from './domain/account/profile';
export {
  channelLifeCycle,
  channelRejectionReasons,
  channelStatuses,
  NotAProfile,
  ProfileTaken,
} from './domain/channel/channel';
export * from './domain/channel/follower-count';
export { ProofRequired } from './domain/channel/proof';
export {
  codePurposes,
  CountryNotServed,
  PhoneOptedOut,
  PhoneUnreachable,
  TooManyCodes,
  TooManyGuesses,
  WrongCode,
} from './domain/phone-verification/phone-verification';
export * from './domain/team/team-refusals';

export { TotpAlreadyEnrolled, TotpRequired, WrongTotp } from './domain/account/totp';
