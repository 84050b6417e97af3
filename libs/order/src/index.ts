export { campaignDto } from './application/dto/campaign-dto';
export { orderDto, quoteDto } from './application/dto/order-dto';
export { campaignLimits, StoresUnavailable } from './domain/campaign/branches';
export type * from './domain/order-rules';
export * from './domain/order/order-life-cycle';
export { InvalidTerms, type ProposedTerms, Terms, type TermValues } from './domain/order/terms';
export { MerchantSuspended, StoreChangedHands, StoreNotApproved } from './domain/order/venue';
export * from './order-context';
